"""Live-load deflection and camber."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Steps, T, Words, of, total
from xlgen.calc.units import MM
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.chapters.strip_loading import StripLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.composite.sections import CompositeSection
from xlgen_layouts.girder.composite.stresses import Restraints
from xlgen_layouts.girder.distribution import DesignShare
from xlgen_layouts.girder.form import GIRDERS, Girder


def check_deflection(steps: Steps, code: Code, key: str, name: Words, deflection: Expr, span: Cell) -> None:
    value = steps.step("δ", T("活荷重たわみ", "Live-load deflection"), deflection, MM, decimals=2)
    limit = steps.step(
        "δa", T("許容たわみ", "Allowable deflection"), code.steel.girder_deflection(span), MM, decimals=2
    )
    rate(steps, steps.check(key, of(name, T("たわみ", "deflection")), value <= limit), linear_factor(limit, 0, value))


@dataclass(frozen=True)
class SimpleDeflection:
    doc: Chapter
    code: Code
    span: Cell
    girder: Girder
    inertia: Cell
    share: DesignShare

    def under_live_load(self, strip: StripLoad, point_loads: list[Cell]) -> None:
        doc, span, name = self.doc, self.span, GIRDERS[self.girder]
        doc.section(name)
        doc.guide(
            T(
                "支間中央の活荷重たわみを照査し、死荷重たわみからそりを求める。",
                "The live-load deflection at midspan is checked, and the dead load's gives the camber.",
            )
        )
        doc.subsection(
            T(
                "活荷重たわみ（衝撃を除く）",
                "Live-load deflection, without impact",
                id="live_load_deflection_without_impact",
            )
        )
        point, road, footway = strip.at_one_point(doc, self.share, point_loads)
        stiffness = 48 * self.code.materials.steel_modulus * self.inertia
        deflection = (point + 5 * (road + footway) * span / 8) * span**3 / stiffness
        check_deflection(doc, self.code, f"{self.girder}_deflection", name, deflection, span)

    def camber(self, first: Cell, steel: Cell, composite: tuple[CompositeSection, Restraints] | None) -> None:
        doc, span, modulus = self.doc, self.span, self.code.materials.steel_modulus
        doc.subsection(T("支間中央のそり（死荷重たわみ）", "Camber at midspan", id="camber_at_midspan"))
        parts: dict[str, tuple[T, Expr]] = {
            "δ1": (T("床版・鋼重による", "From the slab and the steel"), 5 * first * span**4 / (384 * modulus * steel)),
            "δ2": (
                T("橋面荷重による", "From the superimposed load"),
                5 * self.share.superimposed * span**4 / (384 * modulus * self.inertia),
            ),
        }
        if composite:
            section, forces = composite
            parts["δcr"] = (
                T("クリープによる", "From creep"),
                5 * forces.creep_moment * span**2 / (48 * modulus * section.creep.inertia),
            )
            parts["δsh"] = (
                T("乾燥収縮による", "From shrinkage"),
                forces.shrinkage * section.shrinkage.axis * span**2 / (8 * modulus * section.shrinkage.inertia),
            )
        cells = [doc.step(symbol, label, value, MM) for symbol, (label, value) in parts.items()]
        doc.step("δc", T("そり", "Camber"), total(*cells), key=f"{self.girder}_camber")
