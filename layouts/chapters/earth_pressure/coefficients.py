"""Coefficients of active earth pressure: Coulomb's, and Mononobe and Okabe's in an earthquake.

Coulomb's coefficient is the greatest thrust of a plane wedge of soil, in closed form. Mononobe and Okabe's is the same
wedge with gravity tilted by the seismic angle. Where an edition has the modified method's straight line in kh, the
seismic coefficient is no less than that. The formulas are textbook mechanics, and the wall frictions are code rules.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Row, T, arctangent, cosine, maximum, of, sine, sqrt
from xlgen.calc.units import DEGREE, ONE
from xlgen_layouts.chapters.seismic_coefficients import gravity_share, horizontal_coefficient
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination

Contact = Literal["soil", "wall"]
"""What the backfill slides on: more soil, as on a plane through the tip of a heel, or concrete."""
_FLATTEST = 1.5
"""This limit is in radians. At a right angle the thrust would run along the face, and grow without limit."""
_TITLE = T("主働土圧係数", "Coefficients of active pressure", id="coefficients_of_active_pressure")
_NORMAL = T("常時", "Normal", id="normal")
_SEISMIC = T("地震時", "Seismic", id="seismic")
_GUIDE = T(
    "すべり面の角度を変えたときの、土くさびが面を押す力の最大値である。地震時は、重力を地震合成角だけ傾ける。",
    "A coefficient gives the greatest thrust of a wedge of soil, over all slip planes. An earthquake tilts gravity "
    "by the seismic angle.",
)
_METHOD = T(
    "常時の KA はクーロン、地震時の KEA は物部・岡部の式による。裏込めは水平で、粘着力は見込まない。"
    "壁面摩擦角は、土と土（仮想背面）の常時で δ = φ、土とコンクリート（壁背面）の地震時で δ = 0 と仮定する。",
    "KA is Coulomb's, and KEA is Mononobe and Okabe's, for level backfill with no cohesion. It is assumed that "
    "soil on soil (a virtual back) normally has δ = φ, and that soil on concrete has δ = 0 in an earthquake.",
)
_MODIFIED_METHOD = T(
    "地震時は、修正物部・岡部法の近似式（砂質土、鉛直な面の値。砂礫には安全側）を下回らないものとする。",
    "The seismic one is no less than the modified method's approximation, which is for sandy soil "
    "and a vertical face. It is on the safe side for gravel.",
)
_CANNOT_STAND = T(
    "地震合成角がせん断抵抗角を超え、裏込めが自立しません",
    "the seismic angle is above the angle of friction, so the backfill cannot stand",
    id="the_seismic_angle_is_above_the_angle_of_friction_so_the_backfill_cannot_stand",
)
_TOO_FLAT = T(
    "背面の傾きが大きすぎます",
    "the back leans too far for a wedge of soil",
    id="the_back_leans_too_far_for_a_wedge_of_soil",
)


@dataclass(frozen=True)
class Coefficient:
    size: Cell
    slope: Cell
    """The thrust points this far below the horizontal."""


@dataclass(frozen=True)
class Coefficients:
    normal: Coefficient
    seismic: Coefficient

    def under(self, combination: Combination) -> Coefficient:
        return self.seismic if combination.has("earthquake") else self.normal


@dataclass(frozen=True)
class Face:
    """A plane that the backfill presses on. Its coefficients are reported as `KEY_normal` and `KEY_seismic`."""

    name: T
    key: str
    contact: Contact
    lean: Cell | None = None
    """A vertical face leaves it out, and gets the shorter formulas."""


@dataclass(frozen=True)
class ActivePressure:
    chapter: Chapter
    code: Code
    friction: Cell
    tilt: Cell
    """The earthquake tilts gravity by this angle."""

    def write(self, faces: Sequence[Face]) -> list[Coefficients]:
        with self.chapter.table(_TITLE, T("作用面と荷重状態", "Face and case"), key_per_row=True) as table:
            coefficients = [
                Coefficients(
                    self._coulomb(table.row(of(face.name, _NORMAL)), face),
                    self._mononobe_okabe(table.row(of(face.name, _SEISMIC)), face),
                )
                for face in faces
            ]
            table.put_first(*(symbol for symbol in ("δ", "β", "R", "KA") if symbol in table))
        return coefficients

    def _coulomb(self, row: Row, face: Face) -> Coefficient:
        on_soil = face.contact == "soil"
        wall_friction = self.friction if on_soil else self.code.substructure.wall_friction_share * self.friction
        delta, slope = _directions(row, face, wall_friction)
        size = self._wedge(row, face, delta, self.friction, slope)
        return Coefficient(_coefficient_step(row, "KA", _NORMAL, size, f"{face.key}_normal"), slope)

    def _mononobe_okabe(self, row: Row, face: Face) -> Coefficient:
        on_soil = face.contact == "soil"
        wall_friction = self.code.substructure.soil_seismic_friction_share * self.friction if on_soil else 0
        delta, slope = _directions(row, face, wall_friction)
        size = self._wedge(row, face, delta, self.friction - self.tilt, slope + self.tilt, cosine(self.tilt))
        if _has_modified_method(self.code):
            by_wedge = row.step("K1", T("物部・岡部の式", "Mononobe-Okabe"), size, decimals=4, signed=False)
            by_line = row.step("K2", T("修正法の近似式", "Modified method"), self._modified_line(face), decimals=4)
            size = maximum(by_wedge, by_line)
        return Coefficient(_coefficient_step(row, "KEA", _SEISMIC, size, f"{face.key}_seismic"), slope)

    def _wedge(self, row: Row, face: Face, delta: Cell, repose: Expr, slope: Expr, tilt_cosine: Operand = 1) -> Expr:
        """`repose` is the steepest slope at which the soil stands. It and `slope` are relative to tilted gravity."""
        self.chapter.require(slope.to(ONE) < _FLATTEST, _TOO_FLAT)
        lean_cosine = 1 if face.lean is None else cosine(face.lean)
        lean_squared = 1 if face.lean is None else cosine(face.lean) ** 2
        root = sqrt(sine(self.friction + delta) * sine(repose) / (cosine(slope) * lean_cosine))
        root = row.step("R", T("土圧係数の補助値", "Auxiliary term"), root, ONE, decimals=4, signed=False)
        numerator = cosine(repose if face.lean is None else repose - face.lean) ** 2
        return numerator / (tilt_cosine * cosine(slope) * lean_squared * (1 + root) ** 2)

    def _modified_line(self, face: Face) -> Expr:
        rules = self.code.substructure
        if face.contact == "soil":
            return rules.modified_base_soil + rules.modified_slope_soil * horizontal_coefficient(self.code)
        return rules.modified_base_wall + rules.modified_slope_wall * horizontal_coefficient(self.code)


def angle_of_friction(chapter: Chapter, degrees: Cell) -> Cell:
    """States an input in plain degrees as an angle."""
    with chapter.working():
        label = T("裏込め土のせん断抵抗角", "Backfill's angle of friction")
        friction = chapter.step("φ", label, degrees * Const(1, DEGREE), DEGREE)
    chapter.show(friction)
    return friction


def open_active_pressure(chapter: Chapter, code: Code, friction: Cell) -> ActivePressure:
    """Opens the section on the coefficients, and refuses a backfill that cannot stand the earthquake."""
    chapter.section(_TITLE)
    chapter.guide(_GUIDE)
    chapter.note(_METHOD)
    if _has_modified_method(code):
        chapter.note(_MODIFIED_METHOD)
    angle = arctangent(horizontal_coefficient(code) / gravity_share(code))
    tilt = chapter.step("θ0", T("地震合成角", "Seismic angle"), angle, DEGREE)
    chapter.require(tilt < friction, _CANNOT_STAND)
    return ActivePressure(chapter, code, friction, tilt)


def lean_of_face(chapter: Chapter, run: Expr, height: Expr) -> Cell:
    """Writes the angle of a battered face, on which the soil lies."""
    label = T("背面が鉛直面となす角", "Angle of the back from the vertical")
    return chapter.step("θ", label, arctangent(run / height), DEGREE)


def _has_modified_method(code: Code) -> bool:
    return code.substructure.knows("modified_base_soil")


def _directions(row: Row, face: Face, wall_friction: Operand) -> tuple[Cell, Cell]:
    """Writes the angle of the thrust from the face's normal, and from the horizontal if that differs."""
    delta = row.step("δ", T("壁面摩擦角", "Wall friction", id="wall_friction"), wall_friction, DEGREE)
    if face.lean is None:
        return delta, delta
    return delta, row.step(
        "β", T("土圧の傾斜角", "Slope of the thrust", id="slope_of_the_thrust"), delta + face.lean, DEGREE
    )


def _coefficient_step(row: Row, symbol: str, state: T, size: Expr, key: str) -> Cell:
    label = T("{}主働土圧係数", "{} coefficient").format(state)
    return row.step(symbol, label, size, decimals=4, key=key, signed=False)
