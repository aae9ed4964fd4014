"""A substructure's concrete, plain or reinforced: its inputs, and its allowable stresses, which are code rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Field, InputSheet, Number, T, Words
from xlgen.calc.units import MM
from xlgen.text import say
from xlgen_layouts.chapters.reinforced.limits import COMPRESSION, TENSION, StressLimits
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
_AS_AN_AREA = T(
    "鉄筋は幅 1 m 当りの断面積で与える。径と間隔は定めず、材質は許容応力度で代表する。",
    "The bars are an area a metre, with no size or pitch. The allowable stress stands for their grade.",
)
_TOP = T("上面", "Top")
_BOTTOM = T("下面", "Bottom")
_FACES: dict[Member, tuple[T, T, Placing]] = {
    "stem": (T("背面", "Back"), T("前面", "Front"), "bottom"),
    "toe": (_BOTTOM, _TOP, "bottom"),
    "heel": (_TOP, _BOTTOM, "top"),
}
_BOTH_FACES: tuple[T, T, Placing] = T("引張側", "Tension face"), T("圧縮側（同量）", "Other face, alike"), "both"
_COVER = Field("bar_cover", T("芯かぶり（鉄筋中心まで）", "Face to the centre of the bars"), "d'", Number(30, 200), MM)


@dataclass(frozen=True)
class PlainConcrete:
    strength: Cell
    unit_weight: Cell

    def write_limits(self, chapter: Chapter, code: Code) -> StressLimits:
        rules = code.substructure
        chapter.section(_ALLOWABLES)
        chapter.guide(_ALLOWABLES_GUIDE)
        shear = rules.wall_shear_allowable
        compression = chapter.step("σca0", COMPRESSION, self.strength / rules.plain_compression_divisor, decimals=2)
        tension = chapter.step("σta0", TENSION, self.strength / rules.plain_tension_divisor, decimals=4)
        chapter.show(shear)
        return StressLimits(code, {"concrete": compression, "tension": tension, "shear": shear}).with_seismic(chapter)

    def check(
        self,
        strip: Strip,
        member: Member,
        cases: Sequence[StripForces],
        *,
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
        compression = chapter.step("σca0", COMPRESSION, code.concrete.bending_allowable(self.strength), decimals=2)
        chapter.show(rules.wall_bar_allowable, shear)
        normal = StressLimits(code, {"concrete": compression, "bars": rules.wall_bar_allowable, "shear": shear})
        limits = normal.with_seismic(chapter)
        chapter.note(_AS_AN_AREA)
        chapter.show(*self.bars.values(), self.cover)
        return limits

    def check(
        self,
        strip: Strip,
        member: Member,
        cases: Sequence[StripForces],
        *,
        both_faces: bool = False,
    ) -> None:
        """Checks a strip that has the bars of that member."""
        face, other_face, placing = _BOTH_FACES if both_faces else _FACES[member]
        bars = StripBars(self.bars[member], self.cover, face, other_face, placing)
        strip.check_reinforced(bars, cases)


Concrete = PlainConcrete | ReinforcedConcrete


def plain_concrete_inputs(inputs: InputSheet, code: Code) -> PlainConcrete:
    return PlainConcrete(_strength(inputs, code, greatest=240), code.substructure.plain_unit_weight)


def reinforced_concrete_inputs(inputs: InputSheet, code: Code, stem_label: T, stem_hint: T) -> ReinforcedConcrete:
    """The hint says which of the stem's bars are meant."""
    strength = _strength(inputs, code, greatest=400)
    cover = inputs.add(_COVER)
    bars: dict[Member, Cell] = {
        "stem": _bars(inputs, "stem", "As1", stem_label, stem_hint),
        "toe": _bars(inputs, "toe", "As2", T("フーチング下面の主鉄筋量", "Bottom bars of the footing")),
        "heel": _bars(inputs, "heel", "As3", T("フーチング上面の主鉄筋量", "Top bars of the footing")),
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
