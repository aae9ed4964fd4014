"""The finer model of an arch: the design forces of its true frame, each paired with the book's.

A force governs if a check compares it with a limit, or a support must take it. For a member under axial force and
bending that is N/Na + M/Ma at its worst section, with the book's capacities. N and M alone are shown, but not judged.
As in the book, what a check compares has its load factors, and the reactions and N and M alone have none.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from operator import itemgetter

import numpy as np

from xlgen.finer import MainForce, Results
from xlgen.solvers.arrays import Array
from xlgen.solvers.elastic_frame import TURN, Y
from xlgen.text import T
from xlgen_layouts.arch.reference.book_forces import greatest_demand, greatest_moment, greatest_rib_force
from xlgen_layouts.arch.reference.bridge import Bridge, read_bridge
from xlgen_layouts.arch.reference.frame import EXPANDED, ArchFrame
from xlgen_layouts.arch.reference.frame_loads import FrameLoads
from xlgen_layouts.reference.editions import read_code
from xlgen_layouts.reference.floor_beam import live_reaction
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.reference.values import Inputs

_KILONEWTON = 1e3
_RATIO = "N/Na + M/Ma"
_VERTICALS = {"hanger": T("吊材", "hanger"), "post": T("支柱", "post")}


def main_forces(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> list[MainForce]:
    bridge = read_bridge(kind, read_code(edition, inputs), inputs)
    frame = ArchFrame(bridge, rib_bends=True)
    model = _FinerModel(bridge, frame, FrameLoads(bridge, frame))
    return [*model.supports(), *model.rib(), *model.girders(), *model.axial_members()]


@dataclass(frozen=True)
class _FinerModel:
    bridge: Bridge
    frame: ArchFrame
    loads: FrameLoads

    def supports(self) -> Iterator[MainForce]:
        bridge, reactions = self.bridge, self.frame.forces.reactions
        thrust = self.loads.extreme(self.frame.thrusts[None])
        yield self._force(T("水平反力", "thrust"), thrust, itemgetter("greatest_thrust"))
        impact_span = (bridge.way.span + bridge.side_span) / 2 if bridge.form.has_side_spans else None
        vertical = self.loads.extreme(reactions[[self.frame.springing], Y], Action.SHEAR, impact_span)
        yield self._force(T("鉛直反力", "reaction"), vertical, itemgetter("reaction_total"))
        if bridge.form.is_fixed:
            fixing = self.loads.extreme(_either_way(reactions[[self.frame.springing], TURN]))
            yield self._moment(
                T("固定端モーメント", "fixing moment"),
                fixing,
                lambda book: max(book["fixing_moment_max"], -book["fixing_moment_min"]),
            )
        if bridge.form.has_side_spans:
            yield from self._end_support(reactions[[self.frame.loaded[0]], Y])

    def rib(self) -> Iterator[MainForce]:
        bridge = self.bridge
        for rib, name, checks in (
            (bridge.rib, T("リブ", "rib"), ["change", *range(3, 9)]),
            (bridge.rib_end, T("リブ端部", "rib's end"), range(3)),
        ):
            allowable_moment = rib.section.beam_column_allowable() * rib.section.properties.modulus_x
            ratio = self._interaction(rib.key, -1 / rib.compression_capacity, allowable_moment)
            yield MainForce(name, _RATIO, ratio, greatest_demand("rib", checks), limit=_unity)
        pieces = self.frame.parts["rib"] + self.frame.parts["rib_end"]
        compression = -self.frame.forces.tensions[pieces]
        axial = (self.loads.dead(compression) + self.loads.live(compression)).max()
        yield self._force(T("リブの軸力", "rib's axial force"), axial, greatest_rib_force, governs=False)
        name = T("リブの曲げモーメント", "rib's moment")
        yield self._moment(name, self._bending(pieces), greatest_moment(bridge, in_rib=True), governs=False)

    def girders(self) -> Iterator[MainForce]:
        if self.bridge.girder is not None:
            yield from self._stiffening_girder(self.bridge.girder)
        if self.bridge.side_girder is not None:
            yield self._side_girder(self.bridge.side_girder)

    def axial_members(self) -> Iterator[MainForce]:
        bridge, tensions = self.bridge, self.frame.forces.tensions
        if bridge.tie is not None:
            tie = tensions[self.frame.parts["tie"]]
            yield self._checked(T("タイ", "tie"), self.loads.checked(tie, self.loads.live(tie)), "tie")
        key = bridge.vertical.key
        forces = tensions[self.frame.parts[key]] * (-1 if bridge.vertical.is_compressed else 1)
        if bridge.girder is None:
            by_lane = self.loads.live(forces, Action.SHEAR, bridge.way.floor.beam_span)
        else:
            by_lane = self.loads.live(forces)
        by_trucks = live_reaction(bridge.code, bridge.way.floor) * forces[:, :EXPANDED].max(axis=1)
        greatest = self.loads.under_main_loads(forces, np.maximum(by_lane, by_trucks))
        yield self._checked(_VERTICALS[key], greatest, key)

    def _end_support(self, reaction: Array) -> Iterator[MainForce]:
        """Either extreme may be near zero, so both distances are shares of the greater one."""
        units = self.bridge.code.units
        bearing = self.loads.extreme(reaction, Action.SHEAR, self.bridge.side_span) / units.force
        uplift = self.loads.extreme(-reaction, Action.SHEAR) / units.force
        scale = max(bearing, uplift)
        unit = self._force_unit
        yield MainForce(T("端支点反力", "end reaction"), unit, bearing, itemgetter("end_reaction_max"), scale=scale)
        yield MainForce(T("負反力", "uplift"), unit, uplift, lambda book: -book["end_reaction_min"], scale=scale)

    def _stiffening_girder(self, girder: SteelSection) -> Iterator[MainForce]:
        bridge, panels = self.bridge, self.frame.parts["girder"]
        ratio = self._interaction("girder", 1 / (girder.grade.tension * girder.area), self._allowable_moment(girder))
        checks = range(0 if bridge.form.is_tied else 1, 9)
        yield MainForce(T("補剛桁", "girder"), _RATIO, ratio, greatest_demand("girder", checks), limit=_unity)
        name = T("補剛桁の曲げモーメント", "girder's moment")
        yield self._moment(name, self._bending(panels), greatest_moment(bridge, in_rib=False), governs=False)
        shears = _either_way(self.frame.forces.shears[panels])
        shear = self.loads.under_main_loads(shears, self.loads.live(shears, Action.SHEAR))
        per_stress = girder.corroded.web_area * bridge.code.units.stress / bridge.code.units.force
        name = T("補剛桁のせん断", "girder's shear")
        yield self._checked(name, shear, "girder_shear", per_stress)

    def _side_girder(self, girder: SteelSection) -> MainForce:
        """The section at the pier takes the main span's impact, and the others the side span's."""
        moments = self.frame.forces.moments[self.frame.parts["side_girder"]] / self._allowable_moment(girder)
        at_pier = _either_way(moments[:1, 0])
        in_span = _either_way(moments[:, 1])
        ratio = max(
            self.loads.checked(at_pier, self.loads.live(at_pier)),
            self.loads.checked(in_span, self.loads.live(in_span, impact_span=self.bridge.side_span)),
        )
        checks = greatest_demand("side_girder", ["pier", "mid"])
        return MainForce(T("側径間の桁", "side girder"), "M/Ma", ratio, checks, limit=_unity)

    def _interaction(self, part: str, per_tension: float, allowable_moment: float) -> float:
        """The live load is placed on the line of the sum itself, for each flange at both ends of every piece."""
        forces, pieces = self.frame.forces, self.frame.parts[part]
        axial = per_tension * forces.tensions[pieces, None]
        bending = forces.moments[pieces] / allowable_moment

        def usage(amplification: float) -> Array:
            return np.vstack([*(axial + amplification * bending), *(axial - amplification * bending)])

        return self.loads.checked(usage(1.0), self.loads.live(usage(self.loads.amplification)))

    def _bending(self, pieces: Sequence[int]) -> float:
        """The greatest magnitude, without temperature."""
        moments = _either_way(np.vstack(list(self.frame.forces.moments[pieces])))
        return float((self.loads.dead(moments) + self.loads.amplification * self.loads.live(moments)).max())

    def _allowable_moment(self, girder: SteelSection) -> float:
        return girder.beam_allowable(self.bridge.way.floor.panel_length) * girder.properties.modulus_x

    @property
    def _force_unit(self) -> str:
        return "kN" if self.bridge.code.units.force == _KILONEWTON else "tf"

    def _force(self, name: T, value: float, in_book: Callable[[Results], float], governs: bool = True) -> MainForce:
        return MainForce(name, self._force_unit, float(value / self.bridge.code.units.force), in_book, governs)

    def _checked(self, name: T, value: float, check: str, to_force: float = 1.0) -> MainForce:
        """The force of one of the book's checks. `to_force` turns a check of stress into one of force."""
        force = self._force(name, value, lambda book: book[f"{check}_demand"] * to_force)
        return replace(force, limit=lambda book: book[f"{check}_limit"] * to_force)

    def _moment(self, name: T, value: float, in_book: Callable[[Results], float], governs: bool = True) -> MainForce:
        return MainForce(name, f"{self._force_unit}·m", value / self.bridge.code.units.force, in_book, governs)


def _unity(book: Results) -> float:
    """The limit of a sum of stress ratios."""
    return 1.0


def _either_way(effect: Array) -> Array:
    return np.vstack([effect, -effect])
