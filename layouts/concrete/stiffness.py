"""The deck as an orthotropic plate: torsion constants, cross beams, and the two parameters."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Const, Expr, Steps, T, all_of, maximum, minimum, of, sqrt, tanh, where
from xlgen.calc.units import CM, CM4, ONE, M
from xlgen_layouts.chapters.orthotropic_plate import THETA, TORSION
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.inputs import Bridge, CrossBeams
from xlgen_layouts.concrete.sections import INERTIA, MEMBER, Section, Sections, summed
from xlgen_layouts.concrete.shapes import FLANGE, Piece
from xlgen_layouts.concrete.units import force_times

_LATER_TERMS = 0.0004085364576911
"""Σ 1/n⁵ over odd n from 5, for which the tanh of Saint-Venant's series is 1 within 4e-7."""
_CONSTANT, _STIFFNESS = (
    T("ねじり定数", "Torsion constant", id="torsion_constant"),
    T("全橋のねじり剛性", "Torsional stiffness of the bridge"),
)


@dataclass(frozen=True)
class CrossSection:
    """Of one cross beam."""

    spacing: Cell
    flange: Cell
    section: Section


@dataclass(frozen=True)
class Stiffness:
    theta: Cell
    torsion: Cell
    bending: Cell
    twisting: Cell
    cross_beam: CrossSection | None


class StiffnessChapter:
    def __init__(self, doc: Chapter, code: Code, bridge: Bridge, given: Conditions, sections: Sections) -> None:
        self.doc, self.code, self.bridge, self.given, self.sections = doc, code, bridge, given, sections
        self.per_width = force_times(code, 1, "m²/m")

    def write(self) -> Stiffness:
        doc, bridge, given, units = self.doc, self.bridge, self.given, self.code.units
        cross = self._cross_beam(bridge.cross_beams) if bridge.cross_beams else None
        constants = self._torsion_constants(bridge.cross_beams) if bridge.cross_beams else None
        doc.section(
            T("版の剛性と係数", "Stiffnesses and parameters of the plate", id="stiffnesses_and_parameters_of_the_plate")
        )
        doc.guide(
            T(
                "橋軸方向と横方向の剛性から、荷重の分配を決める θ と α を求める。",
                "The stiffnesses along and across the deck give θ and α, which decide the distribution.",
            )
        )
        doc.cite(EXCELSOFT.at("§9.3.3"))
        inertia = self._of_all("I", INERTIA, {key: full.inertia for key, full in self.sections.full.items()})
        label = T("全橋の曲げ剛性", "Bending stiffness of the bridge")
        bending = doc.step("EI", label, given.moduli.girder * inertia, units.stiffness, key="bending_stiffness")
        if given.count is None:
            return self._isotropic(bending)
        along = doc.step(
            "Bx",
            T("橋軸方向の単位幅の曲げ剛性", "Stiffness along, per width"),
            bending / given.plate_width,
            self.per_width,
        )
        across, twist = self._ribbed(cross, *constants) if cross and constants else self._solid()
        kept = 1 if bridge.joints is None else bridge.joints
        across = doc.step(
            "By", T("横方向の単位長の曲げ剛性", "Stiffness across, per length"), kept * across, self.per_width
        )
        twist = doc.step("H", T("単位幅のねじり剛性の平均", "Mean torsional stiffness"), kept * twist, self.per_width)
        theta = doc.step(
            "θ", THETA, given.plate_width / (2 * bridge.span) * sqrt(sqrt(along / across)), ONE, key="theta", decimals=4
        )
        torsion = doc.step("α", TORSION, minimum(twist / sqrt(along * across), 1), ONE, key="torsion", decimals=4)
        doc.require(
            theta <= 10,
            T(
                "曲げ剛性パラメータ θ が 10 を超えます",
                "the flexural parameter θ is above 10",
                id="the_flexural_parameter_θ_is_above_10",
            ),
        )
        twisting = doc.step("GJ", _STIFFNESS, 2 * twist * given.plate_width, units.stiffness, key="torsional_stiffness")
        return Stiffness(theta, torsion, bending, twisting, cross)

    def _of_all(self, symbol: str, label: T, by_class: dict[str, Cell]) -> Cell:
        doc, given, title = self.doc, self.given, of(T("全橋", "All girders"), label)
        if not given.slab:
            (one,) = by_class.values()
            return doc.step(
                f"Σ{symbol}",
                title,
                (given.plate_width / given.spacing if given.count is None else given.count) * one,
                CM4,
            )
        assert given.count is not None
        edge, *inner = (
            doc.quote(cell, symbol + key[:2], of(CLASS_NAMES[key], label)) for key, cell in by_class.items()
        )
        return doc.step(f"Σ{symbol}", title, 2 * edge + (given.count - 2) * inner[0] if inner else 2 * edge)

    def _shear_modulus(self, modulus: Cell) -> Cell:
        value = modulus / self.code.concrete_bridge.shear_modulus_divisor
        return self.doc.step("G" + modulus.symbol[1:], T("せん断弾性係数", "Shear modulus"), value, decimals=0)

    def _isotropic(self, bending: Cell) -> Stiffness:
        doc, given = self.doc, self.given
        doc.note(T("等方性版とする。", "The slab is isotropic."))
        theta = doc.step("θ", THETA, given.plate_width / (2 * self.bridge.span), key="theta", decimals=4)
        torsion = doc.step("α", TORSION, Const(1), key="torsion")
        value = self._shear_modulus(given.moduli.girder) * given.plate_width * self.bridge.shape.depth.to(M) ** 3 / 3
        twisting = doc.step("GJ", _STIFFNESS, value, self.code.units.stiffness, key="torsional_stiffness")
        return Stiffness(theta, torsion, bending, twisting, None)

    def _solid(self) -> tuple[Expr, Expr]:
        self.doc.note(
            T(
                "横方向には、場所打ちコンクリートの充実した版とする。",
                "Across the bridge it is a solid slab of the cast concrete.",
            )
        )
        cast, cubed = self.given.moduli.cast, self.bridge.shape.depth.to(M) ** 3
        return cast * cubed / 12, self._shear_modulus(cast) * cubed / 6

    def _ribbed(self, cross: CrossSection, girders: dict[str, Cell], rib: Cell) -> tuple[Expr, Expr]:
        doc, moduli, beams = self.doc, self.given.moduli, self.bridge.cross_beams
        assert beams is not None
        slab = self.bridge.shape["top_thickness"].to(CM) ** 3
        spacing = cross.spacing.to(CM)
        bending, twisting = (
            cross.section.inertia + (cross.spacing - cross.flange).to(CM) * slab / 12,
            spacing * slab / 6 + rib,
        )
        if self.bridge.form.kind == "RCTGD":
            bending = where(beams.count > 0, bending, spacing * slab / 12)
            twisting = where(beams.count > 0, twisting, spacing * slab / 6)
        bay = T("横桁1間隔分", "One bay across")
        bending, twisting = (
            doc.step("Iy", of(bay, INERTIA), bending, CM4),
            doc.step("Jy", of(bay, _CONSTANT), twisting, CM4),
        )
        constant = self._of_all("J", _CONSTANT, girders)
        own = self._shear_modulus(moduli.girder)
        cast = own if moduli.cast is moduli.girder else self._shear_modulus(moduli.cast)
        mean = (own * constant / self.given.plate_width + cast * twisting / cross.spacing) / 2
        return moduli.cast * bending / cross.spacing, mean

    def _cross_beam(self, beams: CrossBeams) -> CrossSection:
        doc, shape = self.doc, self.bridge.shape
        doc.section(T("中間横桁の断面", "Section of a cross beam", id="section_of_a_cross_beam"))
        doc.guide(
            T(
                "横方向の曲げ剛性と横締めの照査に使う。",
                "This section serves for the transverse stiffness, and for any check of the cross beam.",
            )
        )
        spacing = doc.step("lq", T("横桁の間隔", "Spacing of the cross beams"), self.bridge.span / (beams.count + 1))
        flange = doc.step("bq", T("フランジの幅", "Width of the flange"), minimum(beams.flange, spacing))
        doc.require(
            beams.thickness <= flange,
            T(
                "横桁のフランジがその厚さより狭くなっています",
                "the cross beam's flange is narrower than its web",
                id="the_cross_beam_s_flange_is_narrower_than_its_web",
            ),
        )
        if beams.depth is not shape.depth:
            fits = all_of(shape["top_thickness"] < beams.depth, beams.depth <= shape.depth)
            doc.require(
                fits,
                T(
                    "横桁の高さが床版厚と桁高の間にありません",
                    "the cross beam's depth is not between the slab's and the girder's",
                    id="the_cross_beam_s_depth_is_not_between_the_slab_s_and_the_girder_s",
                ),
            )
        pieces = [Piece(FLANGE, flange - beams.thickness, shape["top_thickness"], "top")]
        keys = None, None, "cross_beam_inertia"
        section, _ = summed(
            doc, T("横桁の断面", "Cross beam", id="cross_beam"), beams.thickness, beams.depth, pieces, "q", keys
        )
        return CrossSection(spacing, flange, section)

    def _torsion_constants(self, beams: CrossBeams) -> tuple[dict[str, Cell], Cell]:
        """Of each class of girder, and of a cross beam's rib."""
        doc, shape = self.doc, self.bridge.shape
        doc.section(_CONSTANT)
        doc.guide(
            T(
                "ねじり剛性パラメータ α と、ねじり振動数に使う。",
                "It serves for the torsion parameter α and the torsional frequency.",
            )
        )
        doc.note(
            T(
                "床版より下のリブは長方形に分け、サンブナンの級数で求める。床版は版の一部なので幅×厚さ³/6 とする。",
                "A rib below the slab is taken as rectangles, by Saint-Venant's series. The slab is part of the plate, "
                "and so counts as its width × thickness³/6.",
            )
        )
        slab = shape["top_thickness"]
        sides: dict[str, tuple[T, Expr, Expr]] = {}
        if self.given.slab:
            sides["w"] = T("ウェブ", "Web", id="web"), shape["web_thickness"], shape.depth - slab
        if "bottom_width" in shape.sizes and self.given.slab:
            bulb = shape["bottom_thickness"]
            sides["u"] = (
                T("下フランジより上", "Web above the flange", id="web_above_the_flange"),
                shape["web_thickness"],
                shape.depth - slab - bulb,
            )
            sides["b"] = T("下フランジ", "Bottom flange", id="bottom_flange"), shape["bottom_width"], bulb
        sides["r"] = T("横桁のリブ", "Cross rib", id="cross_rib"), beams.thickness, beams.depth - slab
        later = doc.step("R5", T("級数の第3項以降の和", "The series from its third term on"), _LATER_TERMS, decimals=6)
        with doc.table(
            T("長方形のねじり定数", "Rectangles in torsion", id="rectangles_in_torsion"), T("部分", "Part")
        ) as table:
            found = {
                mark: _rectangle(table.row(name, mark in "wr"), a, b, later) for mark, (name, a, b) in sides.items()
            }
        parts = {mark: doc.quote(cell, f"J{mark}", of(sides[mark][0], _CONSTANT)) for mark, cell in found.items()}
        if not self.given.slab:
            return {"girder": self._cell()}, parts["r"]
        stem = maximum(parts["w"], parts["u"] + parts["b"]) if "b" in parts else parts["w"]
        with doc.table(
            T("主桁のねじり定数", "Girders in torsion", id="girders_in_torsion"), MEMBER, key_per_row=True
        ) as table:
            girders = {}
            for key, full in self.sections.full.items():
                row = table.row(CLASS_NAMES[key])
                value = row.quote(full.width) * slab.to(CM) ** 3 / 6 + stem
                girders[key] = row.step("J", _CONSTANT, value, CM4, key=f"{key}_torsion_constant")
        return girders, parts["r"]

    def _cell(self) -> Cell:
        doc, shape = self.doc, self.bridge.shape
        doc.note(
            T(
                "中空桁は、壁の中心線を通る薄肉の箱とする（ブレットの式）。",
                "A hollow girder is a thin-walled cell through its walls' centre lines (Bredt).",
            )
        )
        roof, floor = shape["top_thickness"], shape["floor_thickness"]
        wall = doc.step("tw", T("壁厚", "Wall"), self.sections.web / 2)
        width = doc.step("bm", T("箱の幅", "Width of the cell"), shape["top_width"] - wall)
        height = doc.step("hc'", T("箱の高さ", "Height of the cell"), shape.depth - (roof + floor) / 2)
        value = 4 * (width * height) ** 2 / (2 * height / wall + width / roof + width / floor)
        return doc.step("J", _CONSTANT, value, CM4, key="girder_torsion_constant")


def _rectangle(steps: Steps, one: Expr, other: Expr, later: Cell) -> Cell:
    long = steps.step("a1", T("長辺", "Long side"), maximum(one, other), CM)
    short = steps.step("a2", T("短辺", "Short side"), minimum(one, other), CM)
    angle = steps.step("ξ", T("辺の比×π/2", "Aspect × π/2"), PI * long / (2 * short))
    series = tanh(angle) + tanh(3 * angle) / 243 + later
    factor = steps.step("kJ", T("係数", "Factor"), 1 / Const(3) - 32 * series / (PI**4 * angle), decimals=5)
    return steps.step("Ji", _CONSTANT, factor * long * short**3, CM4)
