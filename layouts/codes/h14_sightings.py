"""The values of H14 that were seen outside the code. No good source among them is of H14 itself.

A match shows that the number is real. That H14 had the same is still recalled, so each citation names the edition that
was seen, and a clause is that edition's.
"""

from dataclasses import replace

from xlgen.calc import Citation, T, Words
from xlgen_layouts.codes import publications
from xlgen_layouts.codes.sources import at_clause, seen
from xlgen_layouts.codes.values import cited, tabled

_GRADES = "ss400", "sm490", "sm490y", "sm570"
_SAME = T("。H14 も同じとした", "; taken to hold in H14")
_VIADUCT = seen(
    publications.VIADUCT, T("H29 の設計計算書（旭高架橋）", "a design calculation under H29 (Asahi viaduct)") + _SAME
)
_TWO_BRIDGES = seen(publications.VIADUCT, T("H29 の設計計算例 2 件", "two design calculations under H29") + _SAME)
_THESIS = seen(publications.THESIS, T("H29 を引用した学位論文", "a thesis that quotes H29") + _SAME)
_PILES = seen(
    publications.PILE_EXAMPLE,
    T("H24 による杭基礎の計算例とその表", "a pile foundation's example and tables under H24") + _SAME,
)
_TRANSCRIPTION = seen(
    publications.TRANSCRIPT,
    T("1990年代の示方書の転記 (niibii.com)", "a transcription of the 1990s (niibii.com)") + _SAME,
)
_CULVERT = seen(
    publications.CULVERT_EXAMPLE,
    T("カルバートの計算例（版は不明）", "a culvert's sample calculation, of no stated edition") + _SAME,
)
_PRECAST = seen(
    publications.PRECAST_CATALOGUE,
    T("プレキャストカルバートの設計条件（版は不明）", "a maker's conditions for culverts, of no stated edition")
    + _SAME,
)


def _noting(citation: Citation, note: Words) -> Citation:
    return replace(citation, source=citation.source + T("。", "; ") + note)


def _weak(source: T) -> Citation:
    """A program that a language model may have written is no check of a model's memory, so the tag does not rise."""
    return Citation(
        "sure", T("信頼度の低い資料（{}）とだけ一致する", "agrees only with a weak source: {}").format(source)
    )


_DERIVED = T("記載の数値から逆算した", "derived from its figures")
_PIPES = T("鋼管杭 SKK400、SKK490 の値", "seen for the pipes SKK400 and SKK490")

_LOADS = {
    **cited(at_clause(_TWO_BRIDGES, "H29 Ⅰ 表-8.3.2"), impact_numerator=20, impact_offset=50),
    **cited(_VIADUCT, rear_wheel=100),
    **cited(at_clause(_TWO_BRIDGES, "H29 Ⅰ 表-8.2.2"), patch_load_moment=10, patch_load_shear=12, uniform_load=3.5),
    **cited(_THESIS, patch_length_b=10, main_load_width=5.5, side_load_factor=0.5),
    **cited(_CULVERT, truck_width=2.75, water_unit_weight=10),
    **cited(_PRECAST, plain_unit_weight=23, surcharge=10),
    **cited(at_clause(_VIADUCT, "H29 Ⅰ 8.17"), girder_wind_pressure=4, girder_wind_relief=0.2),
    **cited(
        _noting(
            _VIADUCT,
            T("II種地盤。I種は 0.20、III種は 0.30（未照合）", "ground II; 0.20 on I, and 0.30 on III (unchecked)"),
        ),
        seismic_coefficient=0.25,
    ),
    **cited(_noting(_VIADUCT, T("支承の設計の値", "seen for the forces on bearings")), temperature_range=30),
    **cited(_PILES, wind_increase=1.25, seismic_increase=1.5, concrete_seismic_increase=1.5),
}
_SLAB = {
    **cited(_VIADUCT, slab_moment_slope=0.12, slab_moment_base=0.07, slab_dead_divisor_simple=8),
    **cited(_VIADUCT, distribution_moment_slope=0.1, distribution_moment_base=0.04),
    **cited(_VIADUCT, cantilever_moment_slope=1.3, cantilever_moment_base=0.25),
    **cited(_noting(_VIADUCT, _DERIVED), slab_increase_divisor=12),
    **cited(
        at_clause(_THESIS, "H29 Ⅱ 表-11.5.1"), slab_thickness_slope=30, slab_thickness_base=110, min_slab_thickness=160
    ),
}
_STEEL = {
    **cited(at_clause(_THESIS, "H29 Ⅱ 表-4.2.1"), steel_modulus=2e5),
    **tabled(_GRADES[:3], _VIADUCT, yield_stress=(235, 315, 355)),
    **tabled(_GRADES[:2], _noting(_PILES, _PIPES), tension_allowable=(140, 185), shear_allowable=(80, 105)),
    **cited(
        _noting(_VIADUCT, T("合成床版の鋼板の値", "seen for a composite slab's plate")), tension_allowable_sm490y=210
    ),
    **tabled(_GRADES, _TRANSCRIPTION, bending_plateau=(4.5, 4, 3.5, 5), flange_slenderness_max=(30, 30, 27, 25)),
    **cited(_TRANSCRIPTION, bending_area_ratio=2),
    **cited(at_clause(_TWO_BRIDGES, "H29 Ⅱ 式5.3.2"), combined_limit=1.2),
    **cited(_THESIS, girder_deflection_short_span=10, girder_deflection_divisor_short=2000),
    **cited(_THESIS, girder_deflection_long_span=40, girder_deflection_square_divisor=20000),
    **cited(_THESIS, girder_deflection_divisor=500),
}
_COMPOSITE = {
    **cited(_VIADUCT, composite_ratio=7, creep_factor=2, shrinkage_strain=20e-5),
    **cited(_VIADUCT, temperature_difference=10, thermal_expansion=12e-6),
    **cited(_noting(_VIADUCT, _DERIVED), shrinkage_creep_factor=4, composite_concrete_divisor=3.5),
}
_CONCRETE = {
    **cited(_VIADUCT, dead_bar_allowable=100),
    **cited(_PILES, modular_ratio=15, concrete_safety_factor=3, concrete_modulus_50=33000, concrete_modulus_60=35000),
    **cited(_PILES, block_stress_factor=0.85, crushing_strain=0.0035, shear_lever_ratio=1, girder_bar_allowable=180),
    **cited(_noting(_PILES, _DERIVED), block_depth_factor=0.8),
    **cited(
        at_clause(
            _noting(_PILES, T("水中または地下水位以下の値", "in water, or below the water table")), "H24 Ⅳ 表-4.3.1"
        ),
        wall_bar_allowable=160,
    ),
    **cited(
        _noting(
            _PILES,
            T(
                "σck = 21 の値。本書は有効高さと鉄筋比の補正をしない",
                "for σck = 21; this book makes no correction for depth or steel ratio",
            ),
        ),
        wall_shear_allowable=0.22,
    ),
    **cited(
        at_clause(
            _noting(_THESIS, T("鋼線と鋼棒の値。より線は 195000", "for wires and bars; strand has 195000")),
            "H29 Ⅱ 表-4.2.1",
        ),
        tendon_modulus=2e5,
    ),
    **cited(_CULVERT, solid_service_compression_40=15, bending_tension_40=1.5),
    **cited(_noting(_CULVERT, _DERIVED), transfer_strength_factor=0.7),
}
_WEAKLY_SEEN = {
    **cited(
        _weak(T("H14 によるアーチのプログラム", "a program for arches under H14")),
        uniform_load_base=4.3,
        uniform_load_slope=0.01,
        uniform_load_min=3,
        steel_unit_weight=77,
    ),
    **cited(
        _weak(T("H29 を引用した PC のプログラム", "a program for prestressed concrete that cites H29")),
        service_strength_factor=0.6,
        service_yield_factor=0.75,
        service_compression_60=18,
    ),
    **cited(
        _weak(T("カルバートのプログラムの表示", "the labels of a program for culverts")),
        ultimate_dead_factor=1.3,
        ultimate_live_factor=2.5,
        ultimate_total_factor=1.7,
    ),
    **cited(
        _weak(T("H24 による杭基礎のプログラムの注記", "the notes of a program for piles under H24")),
        temperature_increase=1.15,
    ),
    **tabled(
        _GRADES[:2],
        _weak(T("社内基準によるとするプログラム", "a program that credits an in-house standard")),
        web_ratio_max=(152, 130),
    ),
}

VALUES = _LOADS | _SLAB | _STEEL | _COMPOSITE | _CONCRETE | _WEAKLY_SEEN
