"""Diagonal tension in the web."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Expr, Row, T, maximum, minimum, of, sqrt, where
from xlgen.calc.units import CM2
from xlgen_layouts.chapters.rating import rate, under_live_load
from xlgen_layouts.chapters.strip_loading import POINT
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.prestress.design_stresses import design_sum
from xlgen_layouts.concrete.prestress.girder import Girder, Station, Tendons
from xlgen_layouts.concrete.prestress.stresses import check_label

_DIAGONAL, _SHEAR = T("斜引張応力度", "diagonal tension", id="diagonal_tension"), T("せん断応力度", "shear stress")
_DEAD, _SERVICE = T("死荷重時", "Dead load"), T("設計荷重時", "In service")


@dataclass(frozen=True)
class _WebStresses:
    """The design stresses at the centroid, in one combination."""

    compression: Cell
    shear: Cell

    @property
    def principal_tension(self) -> Expr:
        return sqrt(self.compression**2 / 4 + self.shear**2) - self.compression / 2


def diagonal_tension(doc: Chapter, girder: Girder, tendons: Tendons) -> None:
    rules, strength, sections = girder.code.prestress, girder.bridge.strength, girder.sections
    assert sections.first_moment is not None
    doc.section(T("斜引張応力度", "Diagonal tension", id="diagonal_tension"))
    doc.guide(
        T(
            "図心の圧縮応力度とせん断応力度から主引張応力度を求める。",
            "The compression and the shear at the centroid give the principal tension.",
        )
    )
    doc.note(
        T(
            "桁単独の断面がせん断力をすべて受け持つものとし、その図心の主引張応力度を求める。"
            "桁端のウェブの拡幅は見込まない。",
            "The girder alone takes all the shear, and this is the principal tension at its centroid. No widening of "
            "the web near the ends is counted.",
        )
    )
    if girder.steel.debonding:
        doc.note(
            T(
                "支点から h/2 の断面では、プレストレスは支点からの距離に比例して、定着長 lt で全部が伝わるものとする。",
                "At h/2 the prestress counts in proportion to its distance from the support, up to the transfer length "
                "lt.",
            )
        )
    allowables = (
        doc.step("σIa1", of(_DEAD, T("許容値", "allowable")), rules.dead_diagonal_tension(strength), girder.stress),
        doc.step(
            "σIa2", of(_SERVICE, T("許容値", "allowable")), rules.service_diagonal_tension(strength), girder.stress
        ),
    )
    area = doc.step(
        "Aτ", T("せん断の換算面積", "Shear area"), girder.alone.inertia * sections.web / sections.first_moment, CM2
    )
    for index, key in enumerate(sections.full):
        with doc.table(of(CLASS_NAMES[key], _DIAGONAL), POINT) as table:
            for station in tendons.stations[:2]:
                force = tendons.effective[key][station.key].force
                _station(table.row(station.name, not index), girder, key, station, force, area, allowables)


def _station(
    row: Row, girder: Girder, key: str, station: Station, force: Cell, area: Cell, allowables: tuple[Cell, Cell]
) -> None:
    unit, shear = girder.stress, girder.forces.shears[key][station.place]
    acting: Expr = force
    if girder.steel.debonding and station.key == "end":
        share = minimum(girder.bridge.shape.depth / (2 * girder.steel.debonding.transfer), 1)
        acting = row.step("rt", T("伝達された割合", "Share transferred"), share) * force
    axial = row.step("σx", T("図心の圧縮", "Compression"), acting / girder.alone.area, unit)
    net = shear.dead if station.slope is None else shear.dead - force * station.slope
    dead = row.step("τd", of(_DEAD, _SHEAR), net / area, unit, signed=True)
    live = row.step("τl", of(T("活荷重", "Live"), _SHEAR), shear.live / area, unit)
    lifted = 0 if station.slope is None else -force * station.slope / area

    def without_live_load(combination: Combination, mark: str) -> _WebStresses:
        return _WebStresses(
            design_sum(row, combination, axial, mark, prestress=axial),
            design_sum(row, combination, dead, mark, dead=shear.dead / area, prestress=lifted),
        )

    def check(mark: str, word: str, name: T, stresses: _WebStresses, allowable: Cell) -> Check:
        demand = row.step(f"σI{mark}", of(name, _DIAGONAL), stresses.principal_tension, unit, decimals=3, signed=False)
        label = check_label(CLASS_NAMES[key], station.name, T(name.ja, name.en.lower()), _DIAGONAL)
        limit = row.quote(allowable, label=T("許容値", "Allowable"))
        return row.check(f"{key}_{station.key}_{word}_diagonal", label, demand <= limit)

    combinations = girder.code.combinations
    permanent = without_live_load(combinations["permanent"], "1")
    empty = without_live_load(combinations.main, "2")
    live = combinations.main.design_part(row, "live", live)
    worst = row.step("τ", of(_SERVICE, _SHEAR), maximum(-empty.shear, empty.shear + live), signed=False)
    dead_allowable, service_allowable = allowables
    check("1", "dead", _DEAD, permanent, dead_allowable)
    in_service = check("2", "service", _SERVICE, _WebStresses(empty.compression, worst), service_allowable)
    at_limit = sqrt(service_allowable * (service_allowable + empty.compression))
    most = row.step("τa", T("せん断応力度の限度", "Shear at the limit"), at_limit, unit)
    rate(row, in_service, under_live_load(live, where(abs(empty.shear) <= most, (most - empty.shear) / live, 0)))
