"""The earth's pressure on an abutment, in the normal and the seismic case that govern its stability."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, Words, joined, maximum, of, where
from xlgen_layouts.chapters.drawing import draw, height_dimension
from xlgen_layouts.chapters.earth_pressure.thrust import Diagram
from xlgen_layouts.chapters.views import View, arrow_down, arrow_left, labelled_at, stated, text_at
from xlgen_layouts.substructure.abutment.drawing import ground_surface, outline
from xlgen_layouts.substructure.abutment.earth import PlacedThrust
from xlgen_layouts.substructure.abutment.shape import WALL, Shape
from xlgen_layouts.substructure.cases import Case, Group
from xlgen_layouts.substructure.forces import ARM, HEIGHT, HORIZONTAL, VERTICAL
from xlgen_layouts.substructure.governing import Governing
from xlgen_layouts.substructure.inputs import WATER

_TOES: dict[Group, float] = {"normal": -0.52, "seismic": 0.03}
_BASE = 0.2
_HEIGHT = 0.2
_DEPTH = 0.11
"""The greatest pressure of any case is drawn this wide."""
_TITLE = T(
    "安定計算の決定ケースの土圧（模式図。土圧強度は {}、合力は {}）",
    "Earth pressure in the governing cases, in {} and {}. Not to scale",
    id="earth_pressure",
)


def draw_earth_pressure(
    chapter: Chapter,
    shape: Shape,
    water_level: Cell,
    governing: Mapping[Group, Governing],
    thrusts: Mapping[Case, PlacedThrust],
) -> None:
    feet = dict.fromkeys(placed.thrust.diagram.foot for placed in thrusts.values())
    greatest = chapter.work(T("図の土圧強度の縮尺", "Scale of the pressures", id="pressure_scale"), maximum(*feet))
    series = []
    for group, worst in governing.items():
        view = View(shape.base_length / _BASE, _TOES[group], height_scale=shape.height / _HEIGHT)
        panel = _Panel(worst, view, _TOES[group] + _BASE, thrusts)
        series += [*panel.structure(shape), *panel.diagram(water_level / shape.height, greatest), *panel.resultant()]
        series += panel.surroundings(water_level, has_surcharge=group == "normal")
    force = next(iter(thrusts.values())).thrust.size
    title = _TITLE.format(str(greatest.unit.symbol), str(force.unit.symbol))
    draw(chapter, title, series, rows=9, bottom=-0.04)


@dataclass(frozen=True)
class _Panel:
    worst: Governing
    view: View
    plane: float
    """The diagram stands on this vertical, which passes through the back of the base."""
    thrusts: Mapping[Case, PlacedThrust]

    def structure(self, shape: Shape) -> list[Series]:
        return [
            self.view.line(self._name(WALL), outline(shape), "bold"),
            ground_surface(self.view, self._name(T("地表", "ground", id="ground")), shape),
            text_at(self.worst.title, (self.plane, _HEIGHT + 0.05), self.worst.name),
        ]

    def surroundings(self, water_level: Cell, has_surcharge: bool) -> list[Series]:
        """The water's line shrinks to nothing in a dry case."""
        is_wet = self.worst.holds([case for case in self.worst.cases if case.is_wet])
        level = self.view.y(water_level)
        water: list[Point] = [(self.plane, level), (self.plane - where(is_wet, _BASE + 0.02, 0), level)]
        series = [Series(self._name(WATER), water, "dash", ["", where(is_wet, "▽", " ")], "above")]
        if has_surcharge:
            name = self._name(T("地表載荷重", "surcharge", id="surcharge"))
            series.append(arrow_down(name, (self.plane - 0.03, _HEIGHT), 0.022))
            series.append(text_at(name + " q", (self.plane - 0.037, _HEIGHT + 0.014), "q", "left"))
        return series

    def diagram(self, wet_share: Expr, greatest: Cell) -> list[Series]:
        diagrams = {case: placed.thrust.diagram for case, placed in self.thrusts.items()}
        top_name = T("上端", "top", id="top")
        foot_name = T("下端", "foot", id="foot")
        tops: dict[Case, Expr] = {case: 0 * own.foot if own.top is None else own.top for case, own in diagrams.items()}
        top = self.worst.value(top_name, tops)
        foot = self.worst.value(foot_name, {case: _net_at_foot(own) for case, own in diagrams.items()})
        dry_foot = self.worst.value(
            T("浮力を除く下端", "foot, if dry", id="dry_foot"), {case: own.foot for case, own in diagrams.items()}
        )
        at_water = dry_foot + (top - dry_foot) * wet_share

        def point(pressure: Expr, level: Expr | float) -> Point:
            return self.plane + _DEPTH * pressure / greatest, level

        edge = [point(top, _HEIGHT), point(at_water, _HEIGHT * wet_share), point(foot, 0)]
        closed: list[Point] = [(self.plane, 0), (self.plane, _HEIGHT), *edge, (self.plane, 0)]
        return [
            Series(self._name(T("分布", "diagram", id="diagram")), closed, "thin"),
            text_at(self._name(top_name), edge[0], top, "right"),
            text_at(self._name(foot_name), edge[-1], foot, "below"),
        ]

    def resultant(self) -> list[Series]:
        worst = self.worst
        thrusts = {case: placed.thrust for case, placed in self.thrusts.items()}
        horizontal = worst.value(HORIZONTAL, {case: own.horizontal for case, own in thrusts.items()})
        vertical = worst.value(VERTICAL, {case: own.vertical for case, own in thrusts.items()})
        level = worst.value(HEIGHT, {case: own.level for case, own in thrusts.items()})
        arm = worst.value(ARM, {case: placed.arm for case, placed in self.thrusts.items()})
        slope = next(iter(thrusts.values())).slope
        angle = worst.value(slope.label, {case: own.slope for case, own in thrusts.items()})
        x = self.view.x(arm)
        y = self.view.y(level)
        beside = self.plane + _DEPTH + 0.025
        height = labelled_at(height_dimension(level, y, 0, beside, symbol="yP"), (beside, y / 2), "right")
        height.name = self._name(HEIGHT)
        return [
            arrow_left(self._name(HORIZONTAL), (x, y), beside + 0.006 - x, stated("PH", horizontal)),
            arrow_down(self._name(VERTICAL), (x, y), 0.05),
            text_at(self._name(VERTICAL + " PV"), (x - 0.004, y + 0.04), stated("PV", vertical), "left"),
            text_at(
                self._name(slope.label), (beside + 0.006, y + 0.035), joined(stated(slope.symbol, angle), "°"), "right"
            ),
            height,
        ]

    def _name(self, part: Words) -> T:
        return of(self.worst.title, part)


def _net_at_foot(diagram: Diagram) -> Expr:
    return diagram.foot if diagram.relief is None else diagram.foot - diagram.relief
