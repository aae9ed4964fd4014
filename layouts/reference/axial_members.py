"""The members of a long span that are checked by their axial force."""

from collections.abc import Sequence
from typing import NamedTuple

from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.reference.units import Units


class AxialMember(NamedTuple):
    key: str
    section: SteelSection
    length: float
    """The buckling length."""

    is_compressed: bool = True
    is_bracing: bool = False

    @property
    def compression_capacity(self) -> float:
        return self.section.column_allowable(self.length) * self.section.area

    @property
    def tension_capacity(self) -> float:
        return self.section.grade.tension * self.section.net_area

    @property
    def reversing_capacity(self) -> float:
        """The capacity for a force that may act in either sense."""
        return min(self.compression_capacity, self.tension_capacity)


def report_sections(report: Report, units: Units, sections: Sequence[SteelSection]) -> None:
    report.result("member_area", [section.area for section in sections], units.area)
    report.result("member_net_area", [section.net_area for section in sections], units.area)
    report.result("member_radius", [section.least_radius for section in sections], units.section)


def report_members(report: Report, code: Code, members: Sequence[AxialMember]) -> None:
    report_sections(report, code.units, [member.section for member in members])
    for member in members:
        limit = code.steel.bracing_slenderness_limit if member.is_bracing else code.steel.main_slenderness_limit
        slenderness = member.section.slenderness(member.length)
        report.check(f"{member.key}_slenderness", slenderness, limit(member.is_compressed))
        if member.is_compressed:
            report.check(f"{member.key}_plates", member.section.plate_usage(), 1.0)
