"""The concrete and the tendons of a prestressed bridge."""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Choice, Field, InputSheet, Number, T, Words, of
from xlgen.calc.units import MM, MM2, M
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.form import Form

_AREA = T("1本の断面積", "area of one")
_KIND = Field(
    "prestress_kind",
    T("設計荷重時のプレストレスの種類", "Prestressing in service", id="prestressing_in_service"),
    "",
    Choice(("FULL", "PARTIAL")),
    hint=T(
        "FULL: 引張を許さない、PARTIAL: 許容曲げ引張応力度まで許す",
        "FULL: no tension; PARTIAL: up to the allowable bending tension",
    ),
)
_TRANSFER = Field(
    "transfer_length",
    T("PC鋼材の定着長", "Transfer length of the strands"),
    "lt",
    Number(0.1, 2),
    M,
    1,
    hint=T(
        "既定値は 15.2 mm のより線の径の 65 倍を仮定している", "The default assumes 65 diameters of a 15.2 mm strand"
    ),
)


@dataclass(frozen=True)
class Concretes:
    girder: Cell
    at_transfer: Cell
    cast: Cell
    kind: Cell


@dataclass(frozen=True)
class Debonding:
    count: Cell
    """Of the strands that act near the ends."""
    length: Cell
    transfer: Cell


@dataclass(frozen=True)
class CrossTendons:
    area: Cell
    stress: Cell
    depth: Cell
    layout: Cell
    """A count in each cross beam, or else a spacing."""


@dataclass(frozen=True)
class Prestress:
    concrete: Concretes
    count: Cell
    area: Cell
    strength: Cell
    proof: Cell
    jacking: Cell
    height: Cell
    end_height: Cell
    given_force: Cell
    slip: Cell | None
    duct: Cell | None
    debonding: Debonding | None
    across: CrossTendons
    in_deck: CrossTendons | None


def prestress_inputs(inputs: InputSheet, code: Code, form: Form) -> Prestress:
    inputs.group(T("コンクリート", "Concrete"))
    concretes = Concretes(
        inputs.add(
            _stress(code, "concrete_strength", T("主桁の設計基準強度", "Strength of the girders"), "σck", 25, 65)
        ),
        inputs.add(
            _stress(code, "transfer_strength", T("導入時の圧縮強度", "Girder strength at transfer"), "σci", 20, 65)
        ),
        inputs.add(
            _stress(code, "cast_strength", T("場所打ち部の設計基準強度", "Strength of the cast parts"), "σcc", 20, 65)
        ),
        inputs.add(_KIND),
    )
    inputs.group(T("主方向の PC鋼材（桁1本あたり）", "Main tendons of one girder"))
    many = Number(1, 200 if form.pretensioned else 40, whole=True)
    given = T(
        "分かっていれば支間中央の値を入れる。損失の計算に代えて使う。空欄なら損失から求める",
        "If it is known, at midspan. It then replaces the losses. Leave it blank to have it calculated",
    )
    force = Number(code.units.tf, 3000 * code.units.tf, typical=(40 * code.units.tf, 350 * code.units.tf))
    fields = [
        Field("tendon_count", T("PC鋼材の本数", "Tendons"), "np0", many),
        Field("tendon_area", of(T("PC鋼材", "Tendons"), _AREA), "ap", Number(3, 4000), MM2),
        _stress(code, "tendon_strength", T("PC鋼材の引張強さ", "Tensile strength of the tendons"), "σpu", 700, 2400),
        _stress(code, "tendon_yield", T("PC鋼材の降伏点", "Yield stress of the tendons"), "σpy", 500, 2200),
        _stress(code, "jacking_stress", T("緊張時の応力度", "Stress at jacking"), "σpi", 300, 1900),
        Field(
            "tendon_height",
            T("PC鋼材図心位置（下縁から、支間中央）", "Soffit to the tendons, at midspan"),
            "hm",
            Number(20, 1500),
            MM,
        ),
        Field(
            "end_tendon_height",
            T("PC鋼材図心位置（下縁から、支点）", "Soffit to the tendons, at a support"),
            "he",
            Number(20, 2500),
            MM,
        ),
        Field(
            "effective_prestress",
            T("有効プレストレス力", "Effective prestressing force"),
            "Pe0",
            force,
            code.units.force,
            hint=given,
            optional=True,
        ),
    ]
    count, area, strength, proof, jacking, height, end_height, given_force = map(inputs.add, fields)
    slip, duct, debonding = None, None, None
    if form.pretensioned:
        hint = T(
            "付着を切らない桁では、本数と図心を支間中央と同じにする",
            "If no strand is debonded, give the count and the centroid of midspan",
        )
        debonding = Debonding(
            inputs.add(
                Field(
                    "end_tendon_count", T("桁端で付着している本数", "Strands bonded at the ends"), "ne", many, hint=hint
                )
            ),
            inputs.add(
                Field(
                    "debond_length",
                    T(
                        "支点から全数が働く位置まで",
                        "Support to where all strands act",
                        id="support_to_where_all_strands_act",
                    ),
                    "ld",
                    Number(0.2, 10),
                    M,
                    hint=T(
                        "付着を切る長さに定着長を加える。付着を切らない桁では支間の 1/4 とする",
                        "The debonded length plus the transfer length. With no debonding, a quarter of the span",
                    ),
                )
            ),
            inputs.add(_TRANSFER),
        )
    else:
        slip = inputs.add(Field("anchor_slip", T("定着具のセット量", "Anchorage set"), "Δl", Number(0.1, 25), MM))
        duct = inputs.add(
            Field("duct_diameter", T("シースの外径", "Outer diameter of a duct"), "φs", Number(10, 120), MM)
        )
    inputs.group(T("横締め", "Transverse tendons"))
    if form.has_cross_beams:
        name, layout = (
            T("横桁の横締め", "Cross beam's tendons"),
            Field("count", T("1横桁あたりの本数", "count"), "nt", Number(1, 20, whole=True)),
        )
    else:
        name, layout = (
            T("横締め", "Transverse tendons"),
            Field("spacing", T("間隔", "spacing"), "st", Number(0.1, 6), M),
        )
    across, in_deck = _cross_tendons(inputs, code, "transverse", name, layout), None
    if form.has_deck_slab:
        layout = Field("spacing", T("間隔", "spacing"), "st", Number(100, 2000), MM)
        in_deck = _cross_tendons(inputs, code, "deck", T("床版の横締め", "Slab's tendons"), layout)
    return Prestress(
        concretes,
        count,
        area,
        strength,
        proof,
        jacking,
        height,
        end_height,
        given_force,
        slip,
        duct,
        debonding,
        across,
        in_deck,
    )


def _stress(code: Code, key: str, label: Words, symbol: str, low: float, high: float) -> Field:
    """The range is in N/mm²."""
    scale = 10 / code.units.tf
    return Field(key, label, symbol, Number(low * scale, high * scale), code.units.stress)


def _cross_tendons(inputs: InputSheet, code: Code, prefix: str, name: T, layout: Field) -> CrossTendons:
    fields = [
        Field("area", _AREA, "at", Number(20, 2000), MM2),
        _stress(code, "stress", T("有効引張応力度", "effective stress"), "σte", 100, 1400),
        Field("depth", T("上縁からの位置", "depth below the top"), "dt", Number(20, 2500), MM),
        layout,
    ]
    return CrossTendons(
        *(inputs.add(replace(f, key=f"{prefix}_tendon_{f.key}", label=of(name, f.label))) for f in fields)
    )
