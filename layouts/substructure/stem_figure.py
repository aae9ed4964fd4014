"""The moment and the shear up a stem of one section, in an earthquake. They follow by statics."""

from collections.abc import Sequence

from xlgen.calc import Cell, Const, Expr, Point, Series, T, maximum, of, total
from xlgen_layouts.chapters.earth_pressure.thrust import THRUST
from xlgen_layouts.chapters.reinforced.limits import MOMENT, SHEAR
from xlgen_layouts.chapters.reinforced.sketches import Inset
from xlgen_layouts.chapters.views import stated, text_at
from xlgen_layouts.substructure.forces import Force
from xlgen_layouts.substructure.stem_loads import StemFoot, StemLoads

_PARTS = 4
_HEIGHT = 0.13
_WIDTH = 0.07
_CAPTION = T("と地震時の断面力図", ". Left: the seismic forces", id=" diagrams")


def stem_diagrams(
    foot: StemFoot, forces: Sequence[Force], sums: StemLoads, shear: Cell, moment: Cell, top: float
) -> Inset:
    """The first force is the stem's own. `shear` and `moment` are printed at the foot, and `top` is in the frame."""
    title = T("断面力図", "Diagrams of forces", id="diagrams")
    moments = []
    shears = []
    with foot.chapter.working(), foot.chapter.table(title, T("位置", "Place")) as table:
        for part in range(_PARTS + 1):
            row = table.row(f"{part}/{_PARTS}")
            pushes, turns = zip(*_above(foot, forces, part / _PARTS), strict=True)
            shears.append(row.step("", SHEAR, total(*pushes), signed=True))
            moments.append(row.step("", MOMENT, sums.of_vertical + total(*turns), signed=True))
    series = [*_diagram(foot, moments, moment, -0.52, top), *_diagram(foot, shears, shear, -0.4, top)]
    return Inset(series, _CAPTION)


def _above(foot: StemFoot, forces: Sequence[Force], share: float) -> list[tuple[Expr, Expr]]:
    """Returns each horizontal force above that share of the stem's height, and its moment there."""
    own, *others = forces
    assert own.horizontal is not None
    height = 2 * (own.horizontal.y - foot.level)
    inertia = (1 - share) * own.horizontal.size
    parts = [(inertia, inertia * (1 - share) * height / 2)]
    for force in others:
        if force.horizontal is None:
            continue
        size = force.horizontal.size
        arm = force.horizontal.y - foot.level
        if force.name == THRUST:  # a triangle, three times as deep as its centroid is high
            depth = 3 * arm - share * height
            thrust = size * (depth / (3 * arm)) ** 2
            parts.append((thrust, thrust * depth / 3))
        else:
            parts.append((size, size * (arm - share * height)))
    return parts


def _diagram(foot: StemFoot, values: Sequence[Cell], at_foot: Cell, axis: float, top: float) -> list[Series]:
    name = values[0].label
    greatest = maximum(*map(abs, values), Const(1e-9, values[0].unit))
    scale = foot.chapter.work(of(name, T("図の縮尺", "scale", id="scale")), greatest)
    bottom = top - _HEIGHT
    curve: list[Point] = [
        (axis + _WIDTH * value / scale, bottom + _HEIGHT * part / _PARTS) for part, value in enumerate(values)
    ]
    middle = axis + _WIDTH / 2
    return [
        Series(name, [(axis, bottom), *curve, (axis, top), (axis, bottom)], "solid"),
        text_at(of(name, T("基部", "foot", id="foot")), (middle, bottom - 0.017), stated(at_foot.symbol, at_foot)),
        text_at(of(name, T("単位", "unit", id="unit")), (middle, bottom - 0.04), str(at_foot.unit.symbol)),
    ]
