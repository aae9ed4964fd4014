"""The members' forces under vertical load, from influence lines found by the stiffness method."""

from dataclasses import dataclass

from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.reference.floor_beam import live_reaction
from xlgen_layouts.reference.rules.lateral import LateralCase
from xlgen_layouts.reference.rules.steel import SteelRules
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.truss.reference.bridge import Bridge
from xlgen_layouts.truss.reference.truss import LOWER, WEB, Member


@dataclass(frozen=True)
class LoadedMember:
    """A member of the left half. Its design forces are magnitudes, under a multiple of the live load."""

    member: Member
    length: float
    may_pull: bool
    may_push: bool
    holds_chord: bool
    line: InfluenceLine
    dead: float
    """Tension is positive."""

    live_pull: float
    live_push: float
    steel: SteelRules

    def design_tension(self, multiple: float = 1.0) -> float:
        return self.steel.design_force(self.dead, multiple * self.live_pull)

    def design_compression(self, multiple: float = 1.0) -> float:
        return self.steel.design_force(-self.dead, multiple * self.live_push)

    def vertical_force(self, case: LateralCase, multiple: float = 1.0) -> float:
        """What a chord or an end post carries besides the lateral load, as a magnitude."""
        if not case.with_live_load:
            return abs(self.dead)
        return self.design_tension(multiple) if self.member.group == LOWER else self.design_compression(multiple)


def load_members(bridge: Bridge) -> list[LoadedMember]:
    truss = bridge.truss
    rows = truss.unit_responses(bridge.code.materials.steel_modulus).tensions.tolist()
    return [
        _load_member(bridge, member, InfluenceLine(truss.panel_points, row))
        for member, row in zip(truss.members, rows, strict=True)
        if member.is_reported
    ]


def _load_member(bridge: Bridge, member: Member, line: InfluenceLine) -> LoadedMember:
    truss, impact = bridge.truss, _impact(bridge, member)
    action = Action.SHEAR if member.group in WEB else Action.MOMENT
    of_floor = live_reaction(bridge.code, bridge.floor) if truss.is_hanger(member) else 0.0
    return LoadedMember(
        member,
        truss.length(member),
        truss.may_pull(member),
        truss.may_push(member),
        truss.holds_chord(member),
        line,
        dead=bridge.weight / 2 * line.total_area(),
        live_pull=max(bridge.live_load.greatest_effect(line, impact, action), of_floor),
        live_push=bridge.live_load.greatest_effect(-line, impact, action),
        steel=bridge.code.steel,
    )


def _impact(bridge: Bridge, member: Member) -> float:
    traffic = bridge.code.traffic
    if bridge.truss.is_hanger(member):
        return traffic.impact(bridge.truss_spacing)
    if member.group in WEB and not member.is_left_end_post:
        return traffic.web_impact(bridge.truss.span)
    return traffic.impact(bridge.truss.span)
