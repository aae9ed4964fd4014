"""The inertia of the cross beam that is as stiff as a sway bracing.

A cantilever one bay long is matched to the bending of the chords and the shear of the crossed diagonals. This is
equations 21 and 22 of Tahara and Kutsukake (1955), whose value is printed too. The book uses that by virtual work,
which has sinθ·cos²θ where the paper has sinθ.
"""

from xlgen.calc import Cell, Chapter, Expr, T, as_text, is_blank, joined, sqrt, where
from xlgen.calc.units import CM4, M
from xlgen_layouts.codes.publications import TAHARA_1955
from xlgen_layouts.tables.sway.inputs import Bridge

_METHOD = T(
    "長さ s の片持梁として、弦材の曲げと X 形の斜材の伸縮によるたわみが等しくなる横桁に置き換える。θ "
    "は斜材と鉛直のなす角である。"
    "論文の式は斜材の伸びに cosθ を掛けているが、正しくは割る。どちらも1格間で合わせた近似で、"
    "主桁が多いと仮想仕事の値は柔らかすぎる。",
    "A cantilever of length s deflects as much as the chords in bending and the crossed diagonals in shear. θ "
    "is a diagonal's angle from the vertical. The paper multiplies the bar's extension by cosθ where it should "
    "divide. Either value is matched over one bay, and that by virtual work is too soft across many girders.",
)


def bracing_inertia(chapter: Chapter, bridge: Bridge) -> tuple[Cell, Expr]:
    """Returns the inertia to use, and a line of advice that is empty unless the inertia was typed."""
    chapter.section(
        T("対傾構の換算断面二次モーメント", "Equivalent inertia of a bracing", id="equivalent_inertia_of_a_bracing")
    )
    chapter.guide(
        T("対傾構を、同じ剛さの横桁に置き換える。", "A sway bracing is replaced by a cross beam that is as stiff.")
    )
    chapter.cite(TAHARA_1955.at(T("式21, 22", "eqs. 21, 22")))
    chapter.note(_METHOD)
    by_virtual_work = _from_the_sizes(chapter, bridge)
    given = bridge.bracing.given_inertia
    chapter.show(given)
    label = T("対傾構の換算断面二次モーメント（採用値）", "Inertia used for a bracing")
    used = chapter.step("I0", label, where(is_blank(given), by_virtual_work, given), key="bracing_inertia_used")

    ratio = chapter.work(
        T("採用値と仮想仕事の値の比", "Used over virtual work", id="used_over_virtual_work"),
        used / by_virtual_work,
        decimals=2,
    )
    warning = joined(
        T("直接入力の I0（仮想仕事の値の ", "The typed I0 is used, "),
        as_text(ratio),
        T(" 倍）を使っている。他の橋では空欄にすること。", " times that by virtual work. Clear it for another bridge."),
    )
    advice = where(is_blank(given), "", warning)
    chapter.remark(advice)
    return used, advice


def _from_the_sizes(chapter: Chapter, bridge: Bridge) -> Cell:
    """Prints the paper's value, and returns that by virtual work."""
    spacing = bridge.spacing
    height = bridge.bracing.height
    length = chapter.step("ld", T("斜材の長さ", "Length of a diagonal"), sqrt(spacing**2 + height**2), M)
    sin = chapter.step("sinθ", T("斜材の傾き（正弦）", "Slope of a diagonal: sine"), spacing / length, decimals=4)
    cos = chapter.step("cosθ", T("斜材の傾き（余弦）", "Slope of a diagonal: cosine"), height / length, decimals=4)

    chords = bridge.bracing.chord_inertia
    label = T("斜材による項", "Term of the diagonals")
    diagonals = chapter.step("Js", label, 2 * spacing**2 * bridge.bracing.diagonal_area * sin / 3, CM4)
    as_printed = chords * diagonals / (chords + diagonals)
    chapter.step("I0p", T("論文の式による値", "By the paper's formula"), as_printed, CM4, key="bracing_inertia_paper")
    corrected = chords * diagonals * cos**2 / (chords + diagonals * cos**2)
    return chapter.step(
        "I0c", T("仮想仕事による値", "By virtual work"), corrected, CM4, key="bracing_inertia_corrected"
    )
