"""The conditions under which a force of the beam model may lie outside the standard against the true frame.

The limits are no code's. They were read from seeds 0 to 4 of `tools/sweep_fine.py`, and drawn wide on the unsafe side.
"""

from collections.abc import Iterator

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.arch import departures
from xlgen_layouts.arch.analysis import Analysis
from xlgen_layouts.arch.checks import Checked
from xlgen_layouts.arch.criteria import Doubt, both, over, under
from xlgen_layouts.arch.departures import GirderDepartures
from xlgen_layouts.chapters.plane_load import PlaneLoad

_RIB = T("リブ", "rib", id="rib")
_RIB_END = T("リブ端部", "rib's end", id="rib_s_end")
_GIRDER = T("補剛桁", "girder", id="girder")
_SHEAR = T("補剛桁のせん断", "girder's shear", id="girder_s_shear")
_VERTICALS = {"hanger": T("吊材", "hanger", id="hanger"), "post": T("支柱", "post", id="post")}
_THRUST = T("水平反力", "thrust", id="thrust")


class Doubts:
    """What moves a force from the frame's:

    - With few panels, the sixteenths of the span miss the panel points, where the frame's moments peak.
    - The local moment N·e is added at every section. It is a margin, which a polygonal rib lacks.
    - An end section that is stiffer or softer than the model's draws moment to itself, or sheds it.
    - An end section with an area of its own shortens by more or less than the model's, and so changes the thrust.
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
        self.is_short = under(arch.model.span, 40)
        self.is_very_short = under(arch.model.span, 30)
        self.is_flat = under(arch.model.ratio, 0.1)
        self.is_steep = over(arch.model.ratio, 0.21)

    def of_form(self) -> Iterator[Doubt]:
        if self.checked.local_arm is None:
            yield from self._langer()
            return
        bow = departures.local_bending(self.chapter, self.arch, self.checked.local_arm)
        side_span = self.arch.model.bridge.geometry.side_span
        if self.form.has_girder:
            yield from self._lohse(bow)
        elif side_span is not None:
            yield from self._balanced(bow, side_span)
        elif self.form.ends == "fixed":
            yield from self._fixed(bow, self.checked.local_arm)
        else:
            yield from self._hinged(bow)

    def _hinged(self, bow: Cell) -> Iterator[Doubt]:
        end = self.end
        shortening = self._shortening()
        no_margin = under(bow, 0.02)
        yield Doubt(_RIB, "low", [under(self.panels, 9), under(end, 0.3), no_margin, over(shortening, 0.06)])
        yield Doubt(_RIB, "high", [self.is_very_short, over(shortening, 0.1)])
        unguarded = [both(self.is_steep, no_margin), both(over(shortening, 0.02), no_margin)]
        yield Doubt(_RIB_END, "low", [under(self.panels, 10), under(end, 0.3), *unguarded])
        yield Doubt(_RIB_END, "high", [over(bow, 0.12), self.is_very_short, under(end, 0.2)])

    def _fixed(self, bow: Cell, arm: Cell) -> Iterator[Doubt]:
        end = self.end
        shortens = over(self._shortening(), 0.06)
        against_middle = departures.end_over_middle(self.chapter, self.arch, end)
        local = departures.local_fixing(self.chapter, self.arch, arm)
        few_panels = under(self.panels, 10)
        is_short = under(self.arch.model.span, 50)
        fixing = T("固定端モーメント", "fixing moment", id="fixing_moment")
        yield Doubt(_THRUST, "low", [under(end, 0.3), over(end, 2.5)])
        yield Doubt(_THRUST, "high", [under(end, 0.2)])
        yield Doubt(fixing, "low", [over(against_middle, 1.1), over(local, 0.25)])
        yield Doubt(fixing, "high", [under(end, 0.95), over(local, 0.15), is_short])
        yield Doubt(_RIB, "low", [under(end, 0.85), over(end, 1.7), under(self.panels, 8), shortens])
        yield Doubt(_RIB, "high", [over(end, 1.5), few_panels, self.is_short, shortens])
        yield Doubt(_RIB_END, "low", [over(against_middle, 1.15)])
        yield Doubt(_RIB_END, "high", [under(end, 0.95), over(bow, 0.2), few_panels, is_short])

    def _balanced(self, bow: Cell, side_span: Cell) -> Iterator[Doubt]:
        end = self.end
        shortens = over(self._shortening(), 0.06)
        against_middle = departures.end_over_middle(self.chapter, self.arch, end)
        by_bending = departures.thrust_by_bending(self.chapter, self.arch, end)
        short_sides = under(side_span, 20)
        end_reaction = T("端支点反力", "end reaction", id="end_reaction")
        uplift = T("負反力", "uplift", id="uplift")
        side_girder = T("側径間の桁", "side girder", id="side_girder")
        yield Doubt(_THRUST, "low", [over(by_bending, 0.03)])
        yield Doubt(_THRUST, "high", [over(by_bending, 0.2)])
        yield Doubt(T("鉛直反力", "reaction", id="reaction"), "low", [over(end, 3)])
        yield Doubt(end_reaction, "low", [under(end, 0.7), under(self.panels, 8)])
        yield Doubt(end_reaction, "high", [short_sides])
        yield Doubt(uplift, "low", [over(end, 1.6)])
        yield Doubt(uplift, "high", [under(end, 0.5)])
        yield Doubt(_RIB, "low", [under(end, 0.6), over(end, 1.3), under(self.panels, 10), shortens])
        yield Doubt(_RIB, "high", [under(end, 0.7), over(end, 2), over(bow, 0.3), self.is_short])
        yield Doubt(_RIB_END, "low", [over(against_middle, 1.2), over(self.checked.amplification, 2), shortens])
        yield Doubt(_RIB_END, "high", [under(end, 0.7), over(bow, 0.2), self.is_very_short])
        # It is checked at only two sections, and takes any error of the rib's end moment.
        yield Doubt(side_girder, "low")
        yield Doubt(side_girder, "high", [under(end, 0.6), short_sides])

    def _langer(self) -> Iterator[Doubt]:
        end = self.end
        girder = self._girder()
        shortening = self._shortening()
        soft_verticals = over(girder.vertical_softness, 0.2)
        soft_end = under(end, 0.3)
        share = girder.rib_share
        # The rib is continuous, and bends with the girder.
        yield Doubt(_RIB, "low")
        yield Doubt(_RIB_END, "low")
        yield Doubt(_GIRDER, "low", [under(share, 0.04), soft_verticals, soft_end, over(shortening, 0.03)])
        yield Doubt(_GIRDER, "high", [over(share, 0.12), over(end, 3), self.is_flat, over(shortening, 0.06)])
        if self.form.vertical == "post":
            # The girder rests on the end post, and is not joined to the rib at the springing as a through girder is.
            yield Doubt(_SHEAR, "low", [over(girder.vertical_softness, 0.5), over(share, 0.3)])
        else:
            with_rib = [over(self.panels, 17), soft_verticals, soft_end, over(end, 1.5), over(share, 0.15)]
            yield Doubt(_SHEAR, "low", with_rib)
        # The model loads the girder directly, but the end floor beam takes its share straight to the support.
        yield Doubt(_SHEAR, "high")
        yield from self._verticals(girder, most_spread=1.08)

    def _lohse(self, bow: Cell) -> Iterator[Doubt]:
        end = self.end
        girder = self._girder()
        share = girder.rib_share
        shortening = self._shortening()
        sheds = under(departures.end_share(self.chapter, share, end), 0.8)
        soft_verticals = over(girder.vertical_softness, 0.2)
        unlike_ends = [under(end, 0.4), over(end, 2), over(shortening, 0.06)]
        yield Doubt(_RIB, "low", [under(self.panels, 10), under(bow, 0.02), *unlike_ends])
        yield Doubt(_RIB, "high", [self.is_short, over(shortening, 0.1)])
        yield Doubt(_RIB_END, "low", [under(bow, 0.05), over(end, 1.2), under(share, 0.25), soft_verticals])
        yield Doubt(_RIB_END, "high", [over(bow, 0.1), sheds, under(self.panels, 12), self.is_short])
        # A rib of constant section is softer than the model's, and leaves more of the moment to the girder.
        unlike_ends = [under(end, 0.7), over(end, 1.5), over(shortening, 0.03)]
        yield Doubt(_GIRDER, "low", [over(share, 0.15), soft_verticals, self.is_steep, *unlike_ends])
        yield Doubt(_GIRDER, "high", [over(end, 3), over(shortening, 0.15)])
        yield Doubt(_SHEAR, "low", [over(self.panels, 8), over(share, 0.4)])
        spreads_well = over(girder.vertical_ratio, 1.1)
        yield Doubt(_SHEAR, "high", [under(self.panels, 17), under(share, 0.5), spreads_well, self.is_flat])
        yield from self._verticals(girder, most_spread=1.05)

    def _shortening(self) -> Cell:
        return departures.end_shortening(self.chapter, self.arch)

    def _girder(self) -> GirderDepartures:
        return departures.girder_departures(self.chapter, self.arch, self.load, self.checked.vertical_force)

    def _verticals(self, girder: GirderDepartures, most_spread: float) -> Iterator[Doubt]:
        name = _VERTICALS[self.form.vertical]
        ratio = girder.vertical_ratio
        low = [under(ratio, 1.05), over(girder.vertical_softness, 0.35), self.is_flat]
        low += [under(self.end, 0.5), over(self.end, 1.2)]
        shear = self.checked.girder_shear
        if self.form.vertical == "post" and shear is not None:
            low.append(
                over(departures.end_post_ratio(self.chapter, self.arch, shear, self.checked.vertical_force), 0.95)
            )
        yield Doubt(name, "low", low)
        yield Doubt(name, "high", [over(ratio, most_spread)])
