"""A substructure's concrete, plain or reinforced: its inputs, and its allowable stresses, which are code rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Field, InputSheet, Number, T, Words
from xlgen.calc.units import MM
from xlgen.text import say
from xlgen_layouts.chapters.reinforced.limits import StressLimits
from xlgen_layouts.chapters.reinforced.sketches import Placing
from xlgen_layouts.chapters.reinforced.strip import Strip, StripBars, StripForces
from xlgen_layouts.chapters.required_steel import BARS_PER_METRE
from xlgen_layouts.codes import Code

Member = Literal["stem", "toe", "heel"]
MEMBERS = T("部材の照査", "Members", id="members")
_ALLOWABLES = T("材料と許容応力度", "Materials and allowable stresses", id="allowable_stresses")
_ALLOWABLES_GUIDE = T(
    "添字 0 は常時の値、添字 E は地震時の割増しをした値である。",
    "A symbol that ends in 0 is the normal value, and one that ends in E has the earthquake's increase.",
)
_FACES: dict[Member, tuple[T, Placing]] = {
    "stem": (T("背面", "Back"), "bottom"),
    "toe": (T("下面", "Bottom"), "bottom"),
    "heel": (T("上面", "Top"), "top"),
}
_BOTH_FACES: tuple[T, Placing] = T("両面とも", "Each face"), "both"
_COMPRESSION = T("許容曲げ圧縮応力度", "Allowable compression")
_COVER = Field("bar_cover", T("かぶり（鉄筋中心まで）", "Face to the centre of the bars"), "c", Number(30, 200), MM)


@dataclass(frozen=True)
class PlainConcrete:
    strength: Cell
    unit_weight: Cell

    def write_limits(self, chapter: Chapter, code: Code) -> StressLimits:
        rules = code.substructure
        chapter.section(_ALLOWABLES)
        chapter.guide(_ALLOWABLES_GUIDE)
        shear = rules.wall_shear_allowable
        compression = chapter.step("σca0", _COMPRESSION, self.strength / rules.plain_compression_divisor, decimals=2)
        label = T("許容曲げ引張応力度", "Allowable tension")
        tension = chapter.step("σta0", label, self.strength / rules.plain_tension_divisor, decimals=4)
        chapter.show(shear)
        return StressLimits(code, {"concrete": compression, "tension": tension, "shear": shear}).with_seismic(chapter)

    def check(
        self,
        strip: Strip,
        member: Member,
        cases: Sequence[StripForces],
        *,
        is_first: bool = False,
        both_faces: bool = False,
    ) -> None:
        strip.check_plain(cases)


@dataclass(frozen=True)
class ReinforcedConcrete:
    strength: Cell
    unit_weight: Cell
    cover: Cell
    bars: Mapping[Member, Cell]

    def write_limits(self, chapter: Chapter, code: Code) -> StressLimits:
        rules = code.substructure
        chapter.section(_ALLOWABLES)
        chapter.guide(_ALLOWABLES_GUIDE)
        shear = rules.wall_shear_allowable
        compression = chapter.step("σca0", _COMPRESSION, code.concrete.bending_allowable(self.strength))
        chapter.show(rules.wall_bar_allowable, shear)
        return StressLimits(
            code, {"concrete": compression, "bars": rules.wall_bar_allowable, "shear": shear}
        ).with_seismic(chapter)

    def check(
        self,
        strip: Strip,
        member: Member,
        cases: Sequence[StripForces],
        *,
        is_first: bool = False,
        both_faces: bool = False,
    ) -> None:
        """Checks a strip that has the bars of that member."""
        face, placing = _BOTH_FACES if both_faces else _FACES[member]
        bars = StripBars(self.bars[member], self.cover, face, placing)
        strip.check_reinforced(bars, cases, is_first=is_first)


Concrete = PlainConcrete | ReinforcedConcrete


def plain_concrete_inputs(inputs: InputSheet, code: Code) -> PlainConcrete:
    return PlainConcrete(_strength(inputs, code, greatest=240), code.substructure.plain_unit_weight)


def reinforced_concrete_inputs(inputs: InputSheet, code: Code, stem_hint: T) -> ReinforcedConcrete:
    """The hint says which of the stem's bars are meant."""
    strength = _strength(inputs, code, greatest=400)
    cover = inputs.add(_COVER)
    bars: dict[Member, Cell] = {
        "stem": _bars(inputs, "stem", "As1", T("躯体の鉄筋量", "Bars of the stem"), stem_hint),
        "toe": _bars(inputs, "toe", "As2", T("フーチング下面の鉄筋量", "Bottom bars of the footing")),
        "heel": _bars(inputs, "heel", "As3", T("フーチング上面の鉄筋量", "Top bars of the footing")),
    }
    return ReinforcedConcrete(strength, code.materials.concrete_unit_weight, cover, bars)


def _strength(inputs: InputSheet, code: Code, greatest: float) -> Cell:
    """Opens the group of materials. The greatest strength is in kgf/cm²."""
    inputs.group(T("材料", "Materials"))
    label = T("コンクリートの設計基準強度", "Strength of the concrete")
    domain = Number(90 / code.units.tf, greatest / code.units.tf)
    return inputs.add(Field("concrete_strength", label, "σck", domain, code.units.stress))


def _bars(inputs: InputSheet, member: Member, symbol: str, label: T, hint: Words = "") -> Cell:
    return inputs.add(
        Field(f"{member}_bars", label, symbol, Number(1, 400), BARS_PER_METRE, hint=hint, context=say(hint, "en"))
    )
