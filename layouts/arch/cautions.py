"""When a force of the beam model may lie outside the standard against the true frame, and the warning of it.

The limits are no code's. They were read from sweeps of `tools/sweep_fine.py`, and drawn wide on the unsafe side.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from xlgen.calc import Cell, Chapter, Const, Expr, T, Words, any_of, where
from xlgen.calc.cautions import caution
from xlgen.finer import MOST_OVER, MOST_UNDER, Miss
from xlgen_layouts.arch.analysis import Analysis
from xlgen_layouts.arch.checks import Checked
from xlgen_layouts.arch.departures import GirderDepartures, end_post_ratio, girder_departures, local_bending
from xlgen_layouts.chapters.plane_load import PlaneLoad

_RIB = T("リブ", "rib")
_RIB_END = T("リブ端部", "rib's end")
_GIRDER = T("補剛桁", "girder")
_SHEAR = T("補剛桁のせん断", "girder's shear")
_VERTICALS = {"hanger": T("吊材", "hanger"), "post": T("支柱", "post")}
_THRUST = T("水平反力", "thrust")
_MISSES: dict[Miss, T] = {"low": T("（過小）", " too low"), "high": T("（過大）", " too high")}
_EXPLANATION = T(
    f"梁のモデルの断面力は、骨組み解析の値より {MOST_UNDER:.0%} を超えて小さいか、"
    f"{MOST_OVER:.0%} を超えて大きいことがある。"
    "下の条件のどれかに当たる断面力は、表紙とシート0に表示する。条件は示方書の規定ではなく、"
    "多数の橋を骨組み解析と比べて定めた目安で、判定には使わない。この橋での差は xlgen verify --fine が示す。",
    f"A force of the beam model can be more than {MOST_UNDER:.0%} under the true frame's, or {MOST_OVER:.0%} over it. "
    "The cover and sheet 0 name each force that meets any of its conditions below. These are no code's: they come "
    "from comparing many bridges with the frame, and take no part in the verdict. xlgen verify --fine gives the "
    "distances of this bridge.",
)
_ALWAYS = T("この形式では常に", "always, in this form")


class _Bound(NamedTuple):
    measure: Cell
    sense: Literal["<", ">"]
    limit: float

    @property
    def is_passed(self) -> Expr:
        limit = Const(self.limit, self.measure.unit)
        return self.measure < limit if self.sense == "<" else self.measure > limit

    def __str__(self) -> str:
        return f"{self.measure.symbol} {self.sense} {self.limit:g}"


def _under(measure: Cell, limit: float) -> _Bound:
    return _Bound(measure, "<", limit)


def _over(measure: Cell, limit: float) -> _Bound:
    return _Bound(measure, ">", limit)


@dataclass(frozen=True)
class _Doubt:
    force: T
    miss: Miss
    bounds: list[_Bound] = field(default_factory=list)
    """Any one raises the doubt. With none, it belongs to the form itself."""

    @property
    def criterion(self) -> Words:
        bounds = list(map(str, self.bounds))
        return T(" または ".join(bounds), " or ".join(bounds)) if bounds else _ALWAYS


def cautions(chapter: Chapter, arch: Analysis, load: PlaneLoad, checked: Checked, end_stiffness: Cell) -> list[Expr]:
    """Returns the two lines of advice."""
    chapter.section(T("梁のモデルの適用性", "Where the beam model may be off"))
    chapter.note(_EXPLANATION)
    doubts = list(_Doubts(chapter, arch, load, checked, end_stiffness).of_form())
    measures = dict.fromkeys(bound.measure for doubt in doubts for bound in doubt.bounds)
    shape = arch.model.bridge.geometry
    from_elsewhere = {shape.span, shape.panels, shape.side_span, arch.model.ratio, end_stiffness, checked.amplification}
    chapter.show(*(cell for cell in measures if cell in from_elsewhere))
    raised: dict[Miss, list[tuple[T, Expr]]] = {miss: [] for miss in _MISSES}
    for doubt in doubts:
        label = doubt.force + _MISSES[doubt.miss]
        chapter.note(T("・", "- ") + label + ": " + doubt.criterion)
        flag = where(any_of(*(bound.is_passed for bound in doubt.bounds)), 1, 0) if doubt.bounds else Const(1)
        raised[doubt.miss].append((doubt.force, chapter.work(label, flag, decimals=0).equals(1)))
    return [caution(miss, forces) for miss, forces in raised.items()]


class _Doubts:
    """What moves a force from the frame's:

    - With few panels, the sixteenths of the span miss the panel points, where the frame's moments peak.
    - The local moment N·e is added at every section. It is a margin, which a polygonal rib lacks.
    - An end section that is stiffer or softer than the model's draws moment to itself, or sheds it.
    - A steep rib is softer than the model's, and a flat one leaves more of the dead load to bending.
    - On a short span, a patch load that is gathered at a line's peak counts for too much.
    - A girder spreads a load over the verticals, and bends locally as they stretch.
    """

    def __init__(
        self, chapter: Chapter, arch: Analysis, load: PlaneLoad, checked: Checked, end_stiffness: Cell
    ) -> None:
        self.chapter = chapter
        self.arch = arch
        self.load = load
        self.checked = checked
        self.end = end_stiffness
        self.form = arch.model.bridge.form
        self.panels = arch.model.bridge.geometry.panels
        self.is_short = _under(arch.model.span, 40)
        self.is_flat = _under(arch.model.ratio, 0.1)
        self.is_steep = _over(arch.model.ratio, 0.21)

    def of_form(self) -> Iterator[_Doubt]:
        if self.checked.local_arm is None:
            yield from self._langer()
            return
        bow = local_bending(self.chapter, self.arch, self.checked.local_arm)
        side_span = self.arch.model.bridge.geometry.side_span
        if self.form.has_girder:
            yield from self._lohse(bow)
        elif side_span is not None:
            yield from self._balanced(bow, side_span)
        elif self.form.ends == "fixed":
            yield from self._fixed(bow)
        else:
            yield from self._hinged(bow)

    def _hinged(self, bow: Cell) -> Iterator[_Doubt]:
        end = self.end
        few_panels = _under(self.panels, 10)
        yield _Doubt(_RIB, "low", [few_panels, self.is_steep, _under(end, 0.3), _under(bow, 0.02)])
        yield _Doubt(_RIB, "high", [self.is_short, _under(end, 0.2)])
        yield _Doubt(_RIB_END, "low", [few_panels, self.is_steep, _under(end, 0.3)])
        yield _Doubt(_RIB_END, "high", [_over(bow, 0.12), self.is_short, _under(end, 0.2)])

    def _fixed(self, bow: Cell) -> Iterator[_Doubt]:
        end = self.end
        few_panels = _under(self.panels, 10)
        is_short = _under(self.arch.model.span, 65)
        fixing = T("固定端モーメント", "fixing moment")
        yield _Doubt(_THRUST, "low", [_under(end, 0.3), _over(end, 3)])
        yield _Doubt(_THRUST, "high", [_under(end, 0.2)])
        yield _Doubt(fixing, "low", [_over(end, 1.05), _under(self.panels, 8)])
        yield _Doubt(fixing, "high", [_under(end, 0.95), few_panels, is_short])
        yield _Doubt(_RIB, "low", [_under(end, 0.85), _over(end, 1.7), _under(self.panels, 8)])
        yield _Doubt(_RIB, "high", [_under(end, 0.3), _over(end, 1.5), few_panels, is_short])
        yield _Doubt(_RIB_END, "low", [_over(end, 1.15)])
        yield _Doubt(_RIB_END, "high", [_under(end, 0.95), _over(bow, 0.2), few_panels, is_short])

    def _balanced(self, bow: Cell, side_span: Cell) -> Iterator[_Doubt]:
        end = self.end
        short_sides = _under(side_span, 25)
        end_reaction = T("端支点反力", "end reaction")
        uplift = T("負反力", "uplift")
        side_girder = T("側径間の桁", "side girder")
        yield _Doubt(_THRUST, "low", [_under(end, 0.65), self.is_flat])
        yield _Doubt(_THRUST, "high", [_over(end, 3), self.is_flat])
        yield _Doubt(T("鉛直反力", "reaction"), "low", [_over(end, 3)])
        yield _Doubt(end_reaction, "low", [_under(end, 0.7), _under(self.panels, 8)])
        yield _Doubt(end_reaction, "high", [short_sides])
        yield _Doubt(uplift, "low", [_over(end, 1.6)])
        yield _Doubt(uplift, "high", [_under(end, 0.5)])
        yield _Doubt(_RIB, "low", [_under(end, 0.6), _over(end, 1.3), _under(self.panels, 10)])
        yield _Doubt(_RIB, "high", [_under(end, 0.7), _over(end, 2), _over(bow, 0.3), self.is_short])
        yield _Doubt(_RIB_END, "low", [_over(end, 1.2), _over(self.checked.amplification, 2)])
        yield _Doubt(_RIB_END, "high", [_under(end, 0.7), _over(bow, 0.2), self.is_short])
        # It is checked at only two sections, and takes any error of the rib's end moment.
        yield _Doubt(side_girder, "low")
        yield _Doubt(side_girder, "high", [_under(end, 0.6), short_sides])

    def _langer(self) -> Iterator[_Doubt]:
        end = self.end
        girder = self._girder()
        soft_verticals = _over(girder.vertical_softness, 0.2)
        soft_end = _under(end, 0.3)
        share = girder.rib_share
        # The rib is continuous, and bends with the girder.
        yield _Doubt(_RIB, "low")
        yield _Doubt(_RIB_END, "low")
        yield _Doubt(_GIRDER, "low", [_under(share, 0.04), soft_verticals, soft_end, _over(end, 3), self.is_flat])
        yield _Doubt(_GIRDER, "high", [_over(share, 0.12), _over(end, 3), self.is_short, self.is_flat])
        yield _Doubt(
            _SHEAR, "low", [_over(self.panels, 17), soft_verticals, soft_end, _over(end, 1.5), _over(share, 0.15)]
        )
        # The model loads the girder directly, but the end floor beam takes its share straight to the support.
        yield _Doubt(_SHEAR, "high")
        yield from self._verticals(girder)

    def _lohse(self, bow: Cell) -> Iterator[_Doubt]:
        end = self.end
        girder = self._girder()
        share = girder.rib_share
        soft_verticals = _over(girder.vertical_softness, 0.2)
        yield _Doubt(_RIB, "low", [_under(self.panels, 10), _under(end, 0.4), _over(end, 2), _under(bow, 0.02)])
        yield _Doubt(_RIB, "high", [self.is_short, _under(end, 0.2)])
        yield _Doubt(_RIB_END, "low", [_under(bow, 0.05), _over(end, 1.2), _under(share, 0.25), soft_verticals])
        yield _Doubt(_RIB_END, "high", [_over(bow, 0.1), _under(end, 0.6), self.is_short])
        # A rib of constant section is softer than the model's, and leaves more of the moment to the girder.
        yield _Doubt(
            _GIRDER, "low", [_over(share, 0.15), _under(end, 0.7), _over(end, 1.5), soft_verticals, self.is_steep]
        )
        yield _Doubt(_GIRDER, "high", [self.is_short, _over(end, 3)])
        yield _Doubt(_SHEAR, "low", [_over(self.panels, 8), _over(share, 0.4)])
        spreads_well = _over(girder.vertical_ratio, 1.1)
        yield _Doubt(_SHEAR, "high", [_under(self.panels, 17), _under(share, 0.5), spreads_well, self.is_flat])
        yield from self._verticals(girder)

    def _girder(self) -> GirderDepartures:
        return girder_departures(self.chapter, self.arch, self.load, self.checked.vertical_force)

    def _verticals(self, girder: GirderDepartures) -> Iterator[_Doubt]:
        name = _VERTICALS[self.form.vertical]
        ratio = girder.vertical_ratio
        low = [_under(ratio, 1.05), _over(girder.vertical_softness, 0.35), self.is_flat]
        low += [_under(self.end, 0.5), _over(self.end, 1.2)]
        shear = self.checked.girder_shear
        if self.form.vertical == "post" and shear is not None:
            low.append(_over(end_post_ratio(self.chapter, self.arch, shear, self.checked.vertical_force), 0.95))
        yield _Doubt(name, "low", low)
        yield _Doubt(name, "high", [_over(ratio, 1.05)])
