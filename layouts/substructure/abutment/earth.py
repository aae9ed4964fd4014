"""Earth pressure by Coulomb, and by Mononobe and Okabe."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Expr, Row, T, arctangent, cosine, maximum, of, sine, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.shape import Shape
from xlgen_layouts.substructure.cases import CASE, GROUPS, Case, Force, Group
from xlgen_layouts.substructure.inputs import Ground

RADIAN = ONE.named("rad", 4)
_THRUST, _WALL_FRICTION = T("土圧", "Earth thrust"), T("壁面摩擦角", "Wall friction")
_FLATTEST = 1.5
"""In radians. At a right angle the thrust would run along the face, and grow without limit."""


@dataclass(frozen=True)
class Coefficient:
    size: Cell
    slope: Cell
    """Of the thrust, below the horizontal."""


@dataclass(frozen=True)
class Thrust:
    size: Cell
    down: Cell
    x: Cell
    forward: Cell
    y: Cell

    @property
    def force(self) -> Force:
        return Force(_THRUST, self.down, self.x, self.forward, self.y)


Face = dict[Group, Coefficient]


class Earth:
    def __init__(self, doc: Chapter, code: Code, shape: Shape, ground: Ground, degrees: Cell) -> None:
        self.doc, self.code, self.shape, self.ground = doc, code, shape, ground
        doc.section(T("主働土圧係数", "Coefficients of active pressure"))
        doc.note(
            T(
                "常時はクーロン、地震時は物部・岡部の式による。裏込めは天端で水平とし、粘着力は見込まない。β は δ "
                "に背面の傾きを加えた角で、常時の土と土では δ = φ とする。",
                "They are Coulomb's, and in an earthquake those of Mononobe and Okabe. The backfill is level with the "
                "top, and has no cohesion. β is δ plus any lean of the face. Soil on soil has δ = φ, except in an "
                "earthquake.",
            )
        )
        self._friction = doc.step("φ", T("せん断抵抗角", "Angle of friction"), degrees * PI / 180, RADIAN)
        shaking = code.lateral.seismic_coefficient / (1 - code.substructure.vertical_coefficient)
        self._tilt = doc.step("θ0", T("地震合成角", "Seismic angle"), arctangent(shaking), RADIAN)
        doc.require(
            self._tilt < self._friction,
            T(
                "地震合成角がせん断抵抗角を超え、裏込めが自立しません",
                "the seismic angle is above the angle of friction, so the backfill cannot stand",
            ),
        )
        self._lean = None
        if shape.is_gravity:
            label = T("背面が鉛直となす角", "Angle of the back from the vertical")
            self._lean = doc.step("θ", label, arctangent(shape.given.rear / shape.height), RADIAN)

    def face(self, title: T, on: str, key: str) -> Face:
        """`on` is soil or wall."""
        self.doc.subsection(title)
        rules = self.code.substructure
        if self.code.substructure.knows("modified_base_soil"):
            self.doc.note(
                T(
                    "地震時は、修正物部・岡部法の近似式（砂質土、鉛直な面の値。砂礫には安全側）を下回らないものとする。"
                    "",
                    "The seismic one is no less than the modified method's approximation, which is for sandy soil "
                    "and a vertical face. It is on the safe side for gravel.",
                )
            )
        frictions: dict[Group, Expr | None] = (
            {"normal": self._friction, "seismic": rules.soil_seismic_friction_share * self._friction}
            if on == "soil"
            else {"normal": rules.wall_friction_share * self._friction, "seismic": None}
        )
        with self.doc.table(title, CASE, key_per_row=True) as table:
            return {
                group: self._coefficient(table.row(GROUPS[group]), group, friction, on, f"{key}_{group}")
                for group, friction in frictions.items()
            }

    def _coefficient(self, row: Row, group: Group, friction: Expr | None, on: str, key: str) -> Coefficient:
        rules, inner, lean = self.code.substructure, self._friction, self._lean
        wall = row.step("δ", _WALL_FRICTION, 0 if friction is None else friction, RADIAN)
        slope = row.step("β", T("合力の傾き", "Slope of the thrust"), wall if lean is None else wall + lean, RADIAN)
        left, tilted = (inner, slope) if group == "normal" else (inner - self._tilt, slope + self._tilt)
        self.doc.require(
            tilted < _FLATTEST, T("背面の傾きが大きすぎます", "the back leans too far for a wedge of soil")
        )
        below = cosine(tilted) if lean is None else cosine(tilted) * cosine(lean)
        root = row.step("r", T("根号の項", "Root"), sqrt(sine(inner + wall) * sine(left) / below), decimals=4)
        below = below if lean is None else below * cosine(lean)
        below = below if group == "normal" else cosine(self._tilt) * below
        size = cosine(left if lean is None else left - lean) ** 2 / (below * (1 + root) ** 2)
        if group == "seismic" and rules.knows("modified_base_soil"):
            base, rate = (getattr(rules, f"modified_{term}_{on}") for term in ("base", "slope"))
            size = maximum(size, base + rate * self.code.lateral.seismic_coefficient)
        return Coefficient(row.step("K", T("土圧係数", "Coefficient"), size, decimals=4, key=key, signed=False), slope)

    def thrusts(self, doc: Chapter, title: T, face: Face, cases: list[Case], on_stem: bool) -> dict[Case, Thrust]:
        """On the plane behind the whole abutment, or on the stem's back above the footing."""
        with doc.table(title, CASE) as table:
            return {case: self._thrust(table.row(case.name), face[case.group], case, on_stem) for case in cases}

    def _thrust(self, row: Row, coefficient: Coefficient, case: Case, on_stem: bool) -> Thrust:
        code, shape, rules, water = self.code, self.shape, self.code.substructure, self.ground.water_level
        height, units = shape.above if on_stem else shape.height, code.units
        area, moment = self.ground.unit_weight * height**2 / 2, self.ground.unit_weight * height**3 / 6
        if case.group == "normal":
            area, moment = area + rules.surcharge * height, moment + rules.surcharge * height**2 / 2
        if case.group == "normal" and case.is_wet:
            area, moment = (
                area - rules.water_unit_weight * water**2 / 2,
                moment - rules.water_unit_weight * water**3 / 6,
            )
        area = row.step("Sv", T("鉛直応力の積分値", "Vertical stress, integrated"), area, units.line_load)
        size = case.weighing(code, row.quote(coefficient.size)) * area * shape.given.width
        size, slope = (
            row.step("P", _THRUST, size, units.force),
            row.step("β", coefficient.slope.label, coefficient.slope, RADIAN),
        )
        level = shape.given.footing + moment / area if on_stem else moment / area
        level = row.step("yP", T("作用高さ", "Height"), level, M)
        plane: Expr = shape.back if on_stem else shape.base
        if shape.is_gravity:
            plane = shape.base - shape.given.rear * level / shape.height
        down = row.step("PV", of(_THRUST, T("鉛直", "vertical")), size * sine(slope))
        forward = row.step("PH", of(_THRUST, T("水平", "horizontal")), size * cosine(slope))
        return Thrust(size, down, row.step("xP", T("作用位置", "Arm"), plane, M), forward, level)
