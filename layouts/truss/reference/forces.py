"""The members' forces under vertical load, from influence lines that the stiffness method gives."""

from dataclasses import dataclass

from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.floor_beam import live_reaction
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.truss.reference.bridge import TrussBridge
from xlgen_layouts.truss.reference.truss import LOWER, WEB, Member


@dataclass(frozen=True)
class LoadedMember:
    """A member of the left half, with its forces before factors. A `multiple` is a multiple of the live load."""

    code: Code
    member: Member
    length: float
    takes_tension: bool
    takes_compression: bool
    braces_chord: bool
    line: InfluenceLine
    dead: float
    """Tension is positive. The two forces from live load are magnitudes."""

    live_tension: float
    live_compression: float

    @property
    def greatest_force(self) -> float:
        return self.code.main.effect(dead=self.dead, live=self.live_tension)

    @property
    def least_force(self) -> float:
        return self.code.main.effect(dead=self.dead, live=-self.live_compression)

    def design_tension(self, multiple: float = 1.0) -> float:
        return self._design_force(self.dead, multiple * self.live_tension)

    def design_compression(self, multiple: float = 1.0) -> float:
        return self._design_force(-self.dead, multiple * self.live_compression)

    def vertical_force(self, combination: Combination, multiple: float = 1.0) -> float:
        """Returns what a chord or an end post carries besides the lateral load, as a magnitude."""
        live = self.live_tension if self.member.group == LOWER else self.live_compression
        return combination.effect(dead=abs(self.dead), live=multiple * live)

    def _design_force(self, dead: float, live: float) -> float:
        main = self.code.main
        return self.code.steel.design_force(main.effect(dead=dead), main.effect(live=live))


def load_members(bridge: TrussBridge) -> list[LoadedMember]:
    truss = bridge.truss
    lines = truss.unit_responses(bridge.code.materials.steel_modulus).tensions.tolist()
    return [
        _load_member(bridge, member, InfluenceLine(truss.panel_points, ordinates))
        for member, ordinates in zip(truss.members, lines, strict=True)
        if member.is_reported
    ]


def _load_member(bridge: TrussBridge, member: Member, line: InfluenceLine) -> LoadedMember:
    truss = bridge.truss
    impact = _impact(bridge, member)
    action = Action.SHEAR if member.group in WEB else Action.MOMENT
    from_floor_beam = live_reaction(bridge.code, bridge.floor) if truss.is_hanger(member) else 0.0
    return LoadedMember(
        bridge.code,
        member,
        length=truss.length(member),
        takes_tension=truss.takes_tension(member),
        takes_compression=truss.takes_compression(member),
        braces_chord=truss.braces_chord(member),
        line=line,
        dead=bridge.weight / 2 * line.total_area(),
        live_tension=max(bridge.live_load.greatest_effect(line, impact, action), from_floor_beam),
        live_compression=bridge.live_load.greatest_effect(-line, impact, action),
    )


def _impact(bridge: TrussBridge, member: Member) -> float:
    traffic = bridge.code.traffic
    if bridge.truss.is_hanger(member):
        return traffic.impact(bridge.truss_spacing)
    if member.group in WEB and not member.is_left_end_post:
        return traffic.web_impact(bridge.truss.span)
    return traffic.impact(bridge.truss.span)
