"""What a sweep against the finer models found, as text."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from xlgen.reports.columns import aligned
from xlgen.reports.fine_report import percent
from xlgen.verify.fine import HeldForce
from xlgen.verify.fine_sweep import Swept

_HEADS = ["type", "force", "designed", "all", "too low", "too high", "unwarned", "needless low", "needless high"]


def sweep_lines(bridges: Sequence[Swept]) -> Iterator[str]:
    """A spread is the least and the greatest distance. A warning is needless if its force is not off in that way."""
    by_force: dict[tuple[str, str], list[tuple[Swept, HeldForce]]] = defaultdict(list)
    for bridge in bridges:
        for force in _governing(bridge):
            by_force[bridge.name.type.code, force.subject].append((bridge, force))
    yield from aligned([_HEADS, *([*names, *_columns(held)] for names, held in by_force.items())])
    yield _total("Designed", [bridge for bridge in bridges if bridge.is_designed])
    yield _total("Varied", [bridge for bridge in bridges if not bridge.is_designed])
    for bridge in bridges:
        for force in (force for force in bridge.forces if force.is_finding):
            origin = "designed" if bridge.is_designed else "varied"
            yield f"No warning: {bridge.name} ({origin}), {force.subject} {percent(force.distance)}"


def _columns(held: Sequence[tuple[Swept, HeldForce]]) -> list[str]:
    forces = [force for _, force in held]
    counts = [
        sum(force.miss == "low" for force in forces),
        sum(force.miss == "high" for force in forces),
        sum(force.is_finding for force in forces),
        sum("low" in force.warnings and force.miss != "low" for force in forces),
        sum("high" in force.warnings and force.miss != "high" for force in forces),
    ]
    designed = [force for bridge, force in held if bridge.is_designed]
    return [_spread(designed), _spread(forces), *(f"{count / len(forces):.0%}" for count in counts)]


def _spread(forces: Sequence[HeldForce]) -> str:
    distances = [force.distance for force in forces]
    return f"{percent(min(distances))} to {percent(max(distances))}" if distances else "-"


def _total(title: str, bridges: Sequence[Swept]) -> str:
    forces = [force for bridge in bridges for force in _governing(bridge)]
    low = [force for force in forces if force.miss == "low"]
    high = [force for force in forces if force.miss == "high"]
    warnings = sum(len(force.warnings) for force in forces)
    needed = sum(force.miss in force.warnings for force in forces)
    return (
        f"{title}: {len(bridges)} bridges, {len(forces)} forces; "
        f"{len(low)} too low ({sum(force.is_finding for force in low)} unwarned), "
        f"{len(high)} too high ({sum(force.is_finding for force in high)} unwarned); "
        f"{warnings - needed} of {warnings} warnings needless."
    )


def _governing(bridge: Swept) -> list[HeldForce]:
    return [force for force in bridge.forces if force.governs]
