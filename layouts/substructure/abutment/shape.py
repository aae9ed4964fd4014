"""An abutment's dimensions, and the parts that they make."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Field, InputSheet, Number, T, maximum, minimum
from xlgen.calc.units import M
from xlgen_layouts.substructure.inputs import length
from xlgen_layouts.substructure.weights import FOOTING, Part

COUNTERFORT, WALL = T("控え壁", "Counterfort"), T("竪壁", "Wall")
_TOE = T("前趾", "Toe")


@dataclass(frozen=True)
class Counterforts:
    count: Cell
    thickness: Cell


@dataclass(frozen=True)
class Dimensions:
    width: Cell
    footing: Cell
    stem: Cell
    parapet_height: Cell
    toe: Cell
    seat: Cell
    parapet: Cell
    bearing: Cell
    rear: Cell
    """The heel's length, or the run of a gravity wall's back."""
    front_batter: Cell | None
    """Only a gravity wall has one."""
    counterforts: Counterforts | None


def dimension_inputs(inputs: InputSheet, kind: str) -> Dimensions:
    inputs.group(T("形状", "Outline"))
    common = [
        length(inputs, "width", T("橋台の幅", "Width of the abutment"), "W", 2, 40),
        length(inputs, "footing_thickness", T("フーチングの厚さ", "Thickness of the footing"), "hf", 0.3, 5),
        length(inputs, "stem_height", T("フーチング上面から橋座まで", "Footing's top to the seat"), "hs", 0.5, 20),
        length(inputs, "parapet_height", T("パラペットの高さ", "Height of the parapet"), "hp", 0.2, 5),
        length(inputs, "toe_length", T("前趾の長さ", "Length of the toe"), "b1", 0, 8),
        length(inputs, "seat_width", T("橋座の幅", "Width of the seat"), "bs", 0.2, 4),
        length(inputs, "parapet_thickness", T("パラペットの厚さ", "Thickness of the parapet"), "tp", 0.15, 2),
        length(
            inputs, "bearing_offset", T("橋座の前面から支承中心まで", "Seat's front edge to the bearings"), "a", 0.05, 3
        ),
    ]
    front, counterforts = None, None
    if kind == "SUBSTAG":
        front = length(inputs, "front_batter", T("前面の傾きの水平長", "Run of the front face"), "bf", 0, 6)
        straight = T("パラペットの天端から底面まで一直線", "One straight face, from the parapet's top to the base")
        rear = length(inputs, "back_batter", T("背面の傾きの水平長", "Run of the back"), "b2", 0, 10, straight)
    else:
        rear = length(inputs, "heel_length", T("後趾の長さ", "Length of the heel"), "b2", 0.3, 15)
    if kind == "SUBSTAC":
        count = inputs.add(
            Field("counterfort_count", T("控え壁の枚数", "Counterforts"), "nc", Number(2, 20, whole=True))
        )
        counterforts = Counterforts(
            count,
            length(inputs, "counterfort_thickness", T("控え壁の厚さ", "Thickness of a counterfort"), "tc", 0.2, 2),
        )
    width, footing, stem, parapet_height, toe, seat, parapet, bearing = common
    return Dimensions(width, footing, stem, parapet_height, toe, seat, parapet, bearing, rear, front, counterforts)


class Shape:
    def __init__(self, doc: Chapter, given: Dimensions, water_level: Cell) -> None:
        self.given, self.is_gravity, self._water = given, given.front_batter is not None, water_level
        doc.show(*(cell for cell in vars(given).values() if isinstance(cell, Cell)))
        self.seat_level = doc.step("h1", T("橋座の高さ", "Level of the seat"), given.footing + given.stem)
        self.height = doc.step("H0", T("全高", "Overall height"), self.seat_level + given.parapet_height)
        self.above = doc.step(
            "h2", T("フーチング上面から天端まで", "Height above the footing"), self.height - given.footing
        )
        self.thickness = doc.step("t", T("竪壁の厚さ", "Thickness of the wall"), given.seat + given.parapet)
        self.front = given.toe
        if given.front_batter is not None:
            self.front = doc.step(
                "b3", T("前趾の先端から橋座まで", "Toe to the seat's edge"), given.toe + given.front_batter
            )
        self.back = doc.step(
            "b4", T("前趾の先端から天端の背面まで", "Toe to the parapet's back"), self.front + self.thickness
        )
        self.base = doc.step("B", T("底面の幅", "Length of the base"), self.back + given.rear, key="base_width")
        self.batter = None
        if self.is_gravity:
            label = T("フーチング上面での背面の張出し", "Run of the back, down to the footing's top")
            self.batter = doc.step("b5", label, given.rear * self.above / self.height)
        doc.require(given.bearing < given.seat, T("支承が橋座の外にあります", "the bearings are off the seat"))
        doc.require(water_level <= self.seat_level, T("水位が橋座より高くなっています", "the water is above the seat"))
        if (forts := given.counterforts) is not None:
            doc.show(forts.count, forts.thickness)
            doc.require(
                forts.count * forts.thickness < given.width,
                T("控え壁が幅に納まりません", "the counterforts do not fit the width"),
            )

    def _counterforts(self, sign: int) -> list[Part]:
        given, forts = self.given, self.given.counterforts
        if forts is None:
            return []
        run = forts.count * forts.thickness
        return [
            Part(
                COUNTERFORT,
                (given.rear if sign > 0 else -given.rear) * given.stem / 2,
                run,
                self.back + given.rear / 3,
                given.footing + given.stem / 3,
            )
        ]

    @property
    def stem_parts(self) -> list[Part]:
        given, width, foot = self.given, self.given.width, self.given.footing
        parts = [
            Part(WALL, self.thickness * given.stem, width, self.front + self.thickness / 2, foot + given.stem / 2),
            Part(
                T("パラペット", "Parapet"),
                given.parapet * given.parapet_height,
                width,
                self.back - given.parapet / 2,
                self.seat_level + given.parapet_height / 2,
            ),
        ]
        if given.front_batter is not None and self.batter is not None:
            parts += [
                Part(
                    T("前面の三角形", "Front wedge"),
                    given.front_batter * given.stem / 2,
                    width,
                    self.front - given.front_batter / 3,
                    foot + given.stem / 3,
                ),
                Part(
                    T("背面の三角形", "Back wedge"),
                    self.batter * self.above / 2,
                    width,
                    self.back + self.batter / 3,
                    foot + self.above / 3,
                ),
            ]
        return parts

    @property
    def counterfort_parts(self) -> list[Part]:
        return self._counterforts(1)

    @property
    def footing_parts(self) -> list[Part]:
        given = self.given
        parts = [Part(FOOTING, self.base * given.footing, given.width, self.base / 2, given.footing / 2)]
        if self.batter is not None:
            run = given.rear - self.batter
            parts.append(
                Part(
                    T("背面の欠け", "Deduct the batter"),
                    -run * given.footing / 2,
                    given.width,
                    self.base - run / 3,
                    2 * given.footing / 3,
                )
            )
        return parts

    @property
    def soil_parts(self) -> list[Part]:
        given = self.given
        soil = Part(
            T("後趾上の土", "On the heel"),
            given.rear * self.above,
            given.width,
            self.back + given.rear / 2,
            given.footing + self.above / 2,
        )
        return [soil, *self._counterforts(-1)]

    @property
    def submerged_parts(self) -> list[Part]:
        given, water = self.given, self._water
        parts = [
            Part(_TOE, given.toe * minimum(water, given.footing), given.width, given.toe / 2),
            Part(
                T("竪壁から後ろ", "Behind it"),
                (self.base - given.toe) * water,
                given.width,
                (self.base + given.toe) / 2,
            ),
        ]
        if given.front_batter is not None:
            depth = maximum(water - given.footing, 0)
            front, back = given.front_batter * depth / given.stem, given.rear * water / self.height
            parts += [
                Part(T("前面の欠け", "Deduct the front"), -front * depth / 2, given.width, given.toe + front / 3),
                Part(T("背面の欠け", "Deduct the back"), -back * water / 2, given.width, self.base - back / 3),
            ]
        return parts

    @property
    def outline(self) -> list[tuple[Expr, Expr]]:
        given, zero, ledge = self.given, Const(0, M), self.front + self.given.seat
        heel = [] if self.is_gravity else [(self.back, given.footing), (self.base, given.footing)]
        front = [(zero, zero), (zero, given.footing), (given.toe, given.footing), (self.front, self.seat_level)]
        top = [(ledge, self.seat_level), (ledge, self.height), (self.back, self.height)]
        return [*front, *top, *heel, (self.base, zero), (zero, zero)]
