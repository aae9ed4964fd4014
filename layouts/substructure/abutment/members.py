"""The chapter that checks an abutment's members: which of them each form has, and in what order."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Expr, T, all_of, maximum, minimum, settled, where
from xlgen_layouts.substructure.abutment.counterforts import CounterfortWall
from xlgen_layouts.substructure.abutment.earth import Earth, PlacedThrust
from xlgen_layouts.substructure.abutment.footing import AbutmentFooting
from xlgen_layouts.substructure.abutment.inputs import Counterforts, InvertedT
from xlgen_layouts.substructure.abutment.shape import Batters
from xlgen_layouts.substructure.abutment.stem import StemBase, check_stem, write_stem_forces
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.footing import Footing, Side, SlabLoad
from xlgen_layouts.substructure.forces import Force

_REVERSED = T(
    "竪壁かフーチングに負の曲げモーメントが生じる。反対側の面は照査していないので、別に確かめること。",
    "The wall or the footing bends the other way in some case. Its other face is not checked: do so separately.",
)
_Moments = Sequence[Expr]
"""One member's moments in all its cases."""


@dataclass(frozen=True)
class Members:
    footing: Footing
    earth: Earth
    thrusts: Mapping[Case, PlacedThrust]
    """These are the thrusts for stability, which also load the heel."""
    submerged_toe: Cell

    def write(self, above_footing: Mapping[Case, Sequence[Force]]) -> Expr:
        """Returns a line for sheet 0, which is empty unless a member bends against the face that is checked."""
        chapter = self.footing.chapter
        base = write_stem_forces(chapter, self.footing.code, self.earth.shape, above_footing)
        match self.earth.shape.form:
            case Batters():
                checked_on_one_face = self._gravity(base)
            case InvertedT():
                checked_on_one_face = self._inverted_t(base)
            case Counterforts() as counterforts:
                checked_on_one_face = self._counterfort(base, counterforts)
        return where(all_of(*map(_never_reverses, checked_on_one_face)), "", _REVERSED)

    @property
    def _slabs(self) -> AbutmentFooting:
        return AbutmentFooting(self.footing, self.earth.shape, self.earth.ground, self.submerged_toe)

    def _gravity(self, base: StemBase) -> list[_Moments]:
        check_stem(self.footing.chapter, self.footing.concrete, self.footing.limits, base)
        return [self._toe(self._slabs.open_toe())]

    def _inverted_t(self, base: StemBase) -> list[_Moments]:
        check_stem(self.footing.chapter, self.footing.concrete, self.footing.limits, base)
        toe_load = self._slabs.open_toe()
        toe = self._toe(toe_load)
        heel = self._cantilever("heel", self.earth.shape.rear_length, self._slabs.open_heel(toe_load, self.thrusts))
        return [_stem_moments(base), toe, heel]

    def _counterfort(self, base: StemBase, counterforts: Counterforts) -> list[_Moments]:
        footing = self.footing
        wall = CounterfortWall(
            footing.chapter, footing.code, self.earth.shape, counterforts, footing.concrete, footing.limits
        )
        slab = wall.write(base, self.earth)
        toe_load = self._slabs.open_toe()
        toe = self._toe(toe_load)
        self._slabs.check_continuous_heel(self._slabs.open_heel(toe_load, self.thrusts), slab)
        return [_stem_moments(base), toe]

    def _toe(self, load: SlabLoad) -> _Moments:
        return self._cantilever("toe", self.earth.shape.given.toe_length, load)

    def _cantilever(self, side: Side, length: Cell, load: SlabLoad) -> _Moments:
        forces = self.footing.cantilever(side, length, load)
        self.footing.check_cantilever(side, forces)
        return [own.moment for own in forces.values()]


def _stem_moments(base: StemBase) -> _Moments:
    return [forces.moment for forces in base.forces.values()]


def _never_reverses(moments: _Moments) -> Expr:
    """A reversal under 1% of a member's greatest moment is passed over."""
    return settled(minimum(*moments) + maximum(*moments) / 100, 6) >= 0
