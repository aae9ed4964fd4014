"""A girder bridge as the reference sees it. Positions across it run from the centre line."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.beam_elements import Beam
from xlgen.solvers.continuous_beam import unit_responses
from xlgen.solvers.grillage import LoadSharing, share_by_cross_beam
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.girder.reference.composite import CompositeSection
from xlgen_layouts.girder.reference.sections import GirderSection, read_riveted, read_welded
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.continuous_lines import TENTHS, ContinuousLines
from xlgen_layouts.reference.deck import Deck, read_deck
from xlgen_layouts.reference.steel import SectionReader, SteelSection

_KINDS = ("SGNC", "SGNR", "SGCP", "CGD")

SUPPORT_ZONE = 2
"""The tenths of a span next to an interior support that have the support section."""


class Girder(NamedTuple):
    """What the edge girders, or the inner ones, have in common."""

    key: str
    main: GirderSection
    near_support: GirderSection
    """At the ends of a simple span; over the interior supports of a continuous girder."""

    @property
    def sections(self) -> tuple[GirderSection, GirderSection]:
        return self.main, self.near_support


@dataclass(frozen=True)
class Bridge:
    code: Code
    deck: Deck
    spans: list[float]
    spacing: float
    girders: list[Girder]
    """From left to right."""

    cross_beam: SteelSection | None
    is_composite: bool

    @property
    def is_continuous(self) -> bool:
        return len(self.spans) > 1

    @property
    def edge(self) -> Girder:
        return self.girders[0]

    @property
    def classes(self) -> list[Girder]:
        """The edge girder, and an inner one if there is any."""
        return self.girders[:-1][:2]

    @property
    def positions(self) -> list[float]:
        return [(k - (len(self.girders) - 1) / 2) * self.spacing for k in range(len(self.girders))]

    @property
    def assumed_steel(self) -> float:
        """Per length of bridge."""
        return self.code.values.force("assumed_steel") * self.deck.width_between_curbs

    @property
    def weight(self) -> float:
        """Per length, with the assumed steel."""
        return self.deck.weight + sum(map(self.haunch_weight, self.girders)) + self.assumed_steel

    @cached_property
    def lines(self) -> ContinuousLines:
        """Of a girder with unit rigidity outside the support zones. On a simple span, of the equivalent beam."""
        return ContinuousLines(self.spans, self._relative_rigidity)

    @cached_property
    def midspan_flexibilities(self) -> Array:
        """By span, of the same girder."""
        return np.diag(self.lines.deflection.ordinates[:, TENTHS // 2 :: TENTHS])

    @cached_property
    def sharing(self) -> LoadSharing:
        """By the cross beam of the most flexible span."""
        inertias = [self.equivalent_inertia(girder) for girder in self.girders]
        cross = 0.0 if self.cross_beam is None else self.cross_beam.properties.inertia_x
        return share_by_cross_beam(self.spacing, inertias, self.midspan_flexibilities.max(), cross)

    def haunch_weight(self, girder: Girder) -> float:
        return self.deck.haunch_weight(girder.main.top.width)

    def composite(self, girder: Girder, section: GirderSection) -> CompositeSection:
        outer = self.deck.width / 2 - self.positions[-1] if girder is self.edge else self.spacing / 2
        return CompositeSection(self.code, self.deck, section, self.spans[0], [outer, self.spacing / 2])

    def equivalent_inertia(self, girder: Girder) -> float:
        """Under live load."""
        if self.is_composite:
            return self._uniform_inertia(*(self.composite(girder, section).inertia for section in girder.sections))
        return self.steel_inertia(girder)

    def steel_inertia(self, girder: Girder) -> float:
        """The equivalent inertia of the steel alone."""
        if self.is_continuous:
            return girder.main.inertia
        return self._uniform_inertia(girder.main.inertia, girder.near_support.inertia)

    def _uniform_inertia(self, main: float, end: float) -> float:
        """Of the uniform beam that sags as the stepped one does under a uniform load."""
        span, change = self.spans[0], self.code.values["section_change"]
        stepped = Beam(np.array([0.0, change, span / 2, span - change, span]), np.array([[end], [main], [main], [end]]))
        sag = float(unit_responses(stepped, [0, 4]).strips.deflections[2].sum())
        return SimpleBeam(span).deflection(span / 2, 1.0, uniform=1.0) / sag

    def _relative_rigidity(self, span: int, fractions: Array) -> Array:
        zone = SUPPORT_ZONE / TENTHS
        in_zone = (fractions < zone) & (span > 0) | (fractions > 1 - zone) & (span < len(self.spans) - 1)
        return np.where(in_zone, self.edge.near_support.inertia / self.edge.main.inertia, 1.0)


def read_bridge(kind: str, span_count: int, girder_count: int | None, code: Code) -> Bridge:
    if kind not in _KINDS:
        raise ValueError(f"no reference for girder bridge {kind}; there is one for {', '.join(_KINDS)}")
    if girder_count is None or girder_count < 2:
        raise ValueError(f"{kind} needs at least 2 girders, not {girder_count}")
    if kind == "CGD" and span_count < 2:
        raise ValueError(f"{kind} needs at least 2 spans, not {span_count}")
    inputs = code.values.inputs
    edge = _read_girder(kind, code, "edge")
    inner = [_read_girder(kind, code, "inner")] * (girder_count - 2) if girder_count > 2 else []
    return Bridge(
        code,
        read_deck(inputs, code),
        spans=list(inputs["spans"][:span_count]) if kind == "CGD" else [inputs["span"]],
        spacing=inputs["girder_spacing"],
        girders=[edge, *inner, edge],
        cross_beam=SectionReader(inputs, code, kind == "SGNR").beam("cross_beam") if inner else None,
        is_composite=kind == "SGCP",
    )


def _read_girder(kind: str, code: Code, key: str) -> Girder:
    read = read_riveted if kind == "SGNR" else read_welded
    return Girder(key, read(code, f"{key}_girder"), read(code, f"{key}_support" if kind == "CGD" else f"{key}_end"))
