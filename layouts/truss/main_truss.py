"""What the later chapters need of the main truss's chapter."""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, Steps, T
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.truss.forces import Forces
from xlgen_layouts.truss.frame import Frame, Member
from xlgen_layouts.truss.member_checks import Allowables


@dataclass(frozen=True)
class MainTruss:
    frame: Frame
    spacing: Cell
    sections: dict[Member, MemberSection]
    forces: dict[Member, Forces]
    allowables: Allowables

    def vertical_forces(
        self,
        steps: Steps,
        member: Member,
    ) -> tuple[Expr, Cell]:
        """Of a chord or an end post: the magnitudes from dead and from live load."""
        forces = self.forces[member]
        dead = steps.quote(forces.dead, label=T("死荷重軸力", "Dead-load force"))
        live = steps.quote(
            forces.pull if member.may_pull else forces.push, "NL", T("活荷重と衝撃", "Live load and impact")
        )
        return (dead if member.may_pull else -dead), live
