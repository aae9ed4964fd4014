"""Rigid-jointed plane frames by slope deflection (たわみ角法), solved with MINVERSE.

This is textbook mechanics. Members are uniform, and neither stretch nor shear. Moments and rotations are positive
clockwise. With k the member's I/l over a standard one, K0, the moment that joint a puts on the member ab is

    Mab = k·(2φa + φb + ψ) + Cab

where φ is 2E·K0 times a joint's rotation, ψ is -6E·K0 times the rotation of the member's chord, and C is the
fixed-end moment. So every unknown has the unit of a moment. Each joint gives one equation, that its end moments add
up to zero. Each way in which the joints can move gives another, by virtual work.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import reduce
from operator import add
from typing import Literal, NamedTuple

from xlgen.calc import Chapter, Const, Expr, Matrix, Operand, Steps, T, Words, inverse, of, product
from xlgen.calc.units import Unit
from xlgen.errors import LayoutError

End = Literal["near", "far"]
_JOINT_EQUATION = T("節点方程式", "Joint")
_SWAY_EQUATION = T("層方程式", "Storey")
_JOINT_ROTATION = T("節点角", "Joint")
_CHORD_ROTATION = T("部材角", "Sway")


class FarEnd(Enum):
    """What holds the far end of a member that does not reach another joint of the model."""

    FIXED = auto()
    HINGED = auto()
    SYMMETRIC = auto()
    """The member crosses the axis of a half frame, and its far end turns the other way."""
    ANTISYMMETRIC = auto()
    """The member crosses that axis, and its far end turns the same way."""


class FixedEndMoments(NamedTuple):
    """The moments that would hold both ends of a loaded member, positive clockwise."""

    near: Operand
    far: Operand

    @classmethod
    def under_uniform(cls, load: Expr, length: Expr) -> "FixedEndMoments":
        """A load is positive if it turns the member clockwise about its near end."""
        moment = load * length**2 / 12
        return cls(-moment, moment)

    @classmethod
    def under_trapezoid(cls, near_load: Expr, far_load: Expr, length: Expr) -> "FixedEndMoments":
        """The loads have the same sign as a uniform one."""
        return cls(-(3 * near_load + 2 * far_load) * length**2 / 60, (2 * near_load + 3 * far_load) * length**2 / 60)


@dataclass(frozen=True, eq=False)
class FrameMember:
    near: str
    """The symbol of a joint's rotation."""
    far: str | FarEnd
    stiffness_ratio: Operand
    """It is found with the whole length, even if the member crosses the axis of a half frame."""
    fixed_end_moments: Sequence[FixedEndMoments] = ()
    """A loaded member has a pair for each load case."""

    def fixed_end_moment(self, end: End, case: int) -> Operand:
        if not self.fixed_end_moments:
            return 0
        both = self.fixed_end_moments[case]
        if self.far is FarEnd.HINGED:
            return _sum([both.near, _times(-0.5, both.far)]) if end == "near" else 0
        return both.near if end == "near" else both.far


@dataclass(frozen=True, eq=False)
class Sway:
    """One way in which the joints can move: a storey's drift, or the settling of a culvert's inner wall."""

    symbol: str
    turns: Mapping[FrameMember, Operand]
    """The clockwise rotation of each member that turns, in a unit of this movement."""
    load_terms: Sequence[Operand]
    """For each case, minus the work that the loads do in that movement. It is -H·h for a storey pushed to the right."""


@dataclass(frozen=True)
class PlaneFrame:
    joints: Sequence[str]
    """The symbols of the joints' rotations."""
    members: Sequence[FrameMember]
    sways: Sequence[Sway] = ()

    @property
    def unknowns(self) -> list[str]:
        return [*self.joints, *(sway.symbol for sway in self.sways)]

    def solve(self, chapter: Chapter, cases: Sequence[Words], moment_unit: Unit) -> "FrameSolution":
        """Writes the equations, their inverse, and the unknowns of each case. A section can hold one frame."""
        self._check_model(len(cases))
        equations = [*map(self._joint_equation, self.joints), *map(self._sway_equation, self.sways)]
        names = [equation.name for equation in equations]
        coefficients = [[self._coefficient(equation, unknown) for unknown in self.unknowns] for equation in equations]
        load_terms = [[equation.load_term(case, moment_unit) for case in range(len(cases))] for equation in equations]

        title = T("係数行列", "Coefficients", id="coefficients")
        left = chapter.matrix("D", title, (names, self.unknowns), coefficients, explain=_first_formula(coefficients))
        title = T("荷重項", "Load terms", id="load_terms")
        right = chapter.matrix("C", title, (names, cases), load_terms, moment_unit, explain=_first_formula(load_terms))
        inverted = inverse(chapter, "inv(D)", T("逆行列", "Inverse", id="inverse"), left, decimals=4)
        return FrameSolution(
            self, product(chapter, "inv(D)·C", T("解", "Solution", id="solution"), inverted, right, moment_unit)
        )

    def slope_deflection(self, member: FrameMember, end: End) -> dict[str, Operand]:
        """Returns the factor on each unknown within the bracket of this end's moment."""
        near_joint, far_joint, chord = _FACTORS[member.far if isinstance(member.far, FarEnd) else FarEnd.FIXED][end]
        factors: dict[str, Operand] = {member.near: near_joint}
        if isinstance(member.far, str):
            factors[member.far] = far_joint
        return factors | {sway.symbol: _times(chord, sway.turns[member]) for sway in self.sways if member in sway.turns}

    def _coefficient(self, equation: "_Equation", unknown: str) -> Operand:
        return _sum(
            _times(_times(weight, self.slope_deflection(member, end).get(unknown, 0)), member.stiffness_ratio)
            for member, end, weight in equation.terms
        )

    def _joint_equation(self, joint: str) -> "_Equation":
        terms = [_Term(member, "near", 1) for member in self.members if member.near == joint]
        terms += [_Term(member, "far", 1) for member in self.members if member.far == joint]
        return _Equation(_JOINT_EQUATION if len(self.joints) == 1 else of(_JOINT_EQUATION, joint), terms)

    def _sway_equation(self, sway: Sway) -> "_Equation":
        terms = [_Term(member, end, turn) for member, turn in sway.turns.items() for end in _ENDS]
        name = _SWAY_EQUATION if len(self.sways) == 1 else of(_SWAY_EQUATION, sway.symbol)
        return _Equation(name, terms, sway.load_terms)

    def _check_model(self, case_count: int) -> None:
        for member in self.members:
            for joint in member.near, member.far:
                if isinstance(joint, str) and joint not in self.joints:
                    raise LayoutError(f"a member of the frame ends at {joint}: add it to the joints, or use a FarEnd")
            if len(member.fixed_end_moments) not in (0, case_count):
                raise LayoutError(f"a member at {member.near} needs fixed-end moments for all {case_count} cases")
        for sway in self.sways:
            if len(sway.load_terms) != case_count:
                raise LayoutError(f"the sway {sway.symbol} needs a load term for each of {case_count} cases")
            for member in sway.turns:
                if member not in self.members:
                    raise LayoutError(f"the sway {sway.symbol} turns a member at {member.near}: add it to the members")
                if member.far in (FarEnd.SYMMETRIC, FarEnd.ANTISYMMETRIC):
                    raise LayoutError(f"the sway {sway.symbol} turns a member across the axis: model the whole frame")


@dataclass(frozen=True)
class EndMoments:
    """The formulas of the end moments in one load case. The caller writes those that it needs as steps."""

    frame: PlaneFrame
    case: int
    unknowns: Mapping[str, Expr]

    def near(self, member: FrameMember) -> Expr:
        return self._moment(member, "near")

    def far(self, member: FrameMember) -> Expr:
        return self._moment(member, "far")

    def _moment(self, member: FrameMember, end: End) -> Expr:
        factors = self.frame.slope_deflection(member, end)
        bracket = _sum(_times(factor, self.unknowns[symbol]) for symbol, factor in factors.items())
        moment = _sum([_times(member.stiffness_ratio, bracket), member.fixed_end_moment(end, self.case)])
        return moment if isinstance(moment, Expr) else Const(moment, self.unknowns[member.near].unit)


@dataclass(frozen=True)
class FrameSolution:
    frame: PlaneFrame
    unknowns: Matrix
    """It has a row for each unknown and a column for each case."""

    def quoted(self, steps: Steps, case: int) -> EndMoments:
        """Quotes the unknowns of one case under their own symbols, so that its end moments can be printed."""
        quoted = {}
        for index, symbol in enumerate(self.frame.unknowns):
            label = _JOINT_ROTATION if symbol in self.frame.joints else _CHORD_ROTATION
            quoted[symbol] = steps.quote(self.unknowns[index, case], symbol, label)
        return EndMoments(self.frame, case, quoted)


class _Factors(NamedTuple):
    """The factors in one end's moment, on the rotations of the member's two joints and of its chord."""

    near_joint: float
    far_joint: float
    chord: float


_ENDS: tuple[End, End] = "near", "far"
_FACTORS: dict[FarEnd, dict[End, _Factors]] = {
    FarEnd.FIXED: {"near": _Factors(2, 1, 1), "far": _Factors(1, 2, 1)},
    FarEnd.HINGED: {"near": _Factors(1.5, 0, 0.5), "far": _Factors(0, 0, 0)},
    FarEnd.SYMMETRIC: {"near": _Factors(1, 0, 0), "far": _Factors(-1, 0, 0)},
    FarEnd.ANTISYMMETRIC: {"near": _Factors(3, 0, 0), "far": _Factors(3, 0, 0)},
}
"""A member between two joints has the factors of a fixed end, where the far joint's rotation is zero."""


class _Term(NamedTuple):
    member: FrameMember
    end: End
    weight: Operand


@dataclass(frozen=True)
class _Equation:
    """A weighted sum of end moments, which equals the term of the loads in each case."""

    name: Words
    terms: list[_Term]
    of_loads: Sequence[Operand] = ()

    def load_term(self, case: int, unit: Unit) -> Operand:
        """The fixed-end moments are known, so they move to the right side."""
        known = _sum(_times(weight, member.fixed_end_moment(end, case)) for member, end, weight in self.terms)
        term = _sum([self.of_loads[case] if self.of_loads else 0, -known])
        return term if isinstance(term, Expr) else Const(term, unit)


def _is_number(value: Operand, number: int) -> bool:
    return not isinstance(value, Expr) and value == number


def _times(left: Operand, right: Operand) -> Operand:
    """A plain 0 or 1 leaves no trace in the formula."""
    if _is_number(left, 0) or _is_number(right, 0):
        return 0
    if _is_number(left, 1):
        return right
    return left if _is_number(right, 1) else left * right


def _sum(terms: Iterable[Operand]) -> Operand:
    present = [term for term in terms if not _is_number(term, 0)]
    return reduce(add, present) if present else 0


def _first_formula(rows: Sequence[Sequence[Operand]]) -> list[tuple[int, int]]:
    """Returns the place of the entry that the page works out, if any entry is more than a number."""
    places = [
        (row, column)
        for row, entries in enumerate(rows)
        for column, entry in enumerate(entries)
        if isinstance(entry, Expr) and not isinstance(entry, Const)
    ]
    return places[:1]
