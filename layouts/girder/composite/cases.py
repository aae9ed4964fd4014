"""The combinations of stress that a composite section must bear."""

from xlgen.calc import Cell, Chapter, Expr, T, maximum
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.composite.stresses import Fibre
from xlgen_layouts.girder.stress_checks import StressCase

_TOP, _BOTTOM, _SLAB = T("上縁", "top"), T("下縁", "bottom"), T("床版", "slab")
_LONG, _TEMPERATURE, _YIELD = T(" クリープ等", ", long term"), T(" 温度差", ", temp."), T(" 降伏", ", yield")


def composite_cases(
    doc: Chapter, code: Code, fibres: list[Fibre], steel: Cell, strength: Cell, compression: Cell, tension: Cell
) -> dict[str, StressCase]:
    """No relief is counted: the permanent and the live part are each at least zero."""
    rules, (slab, top, bottom) = code.composite, fibres
    concrete = doc.step(
        "σca",
        T("コンクリートの許容圧縮応力度", "Allowable compression of the concrete"),
        rules.concrete_allowable(strength),
        decimals=2,
    )
    yielding = doc.step("σy", T("鋼材の降伏点", "Yield stress"), code.steel.by_grade(steel, code.steel.yield_stress))

    def lasting(fibre: Fibre, factor: Cell | int = 1) -> Expr:
        return factor * (fibre.before + fibre.after) + fibre.creep + fibre.shrinkage

    def case(name: T, permanent: Expr, live: Expr, limit: Expr) -> StressCase:
        return StressCase(name, maximum(permanent, 0), maximum(live, 0), limit)

    dead, live = rules.yield_dead_factor, rules.yield_live_factor
    return {
        "top_flange": case(_TOP, top.before + top.after, top.live, compression),
        "top_long_term": case(_TOP + _LONG, lasting(top), top.live, rules.long_term_increase * compression),
        "top_temperature": case(
            _TOP + _TEMPERATURE,
            lasting(top) + top.temperature,
            top.live,
            rules.temperature_increase_compression * compression,
        ),
        "top_yield": case(_TOP + _YIELD, lasting(top, dead) + top.temperature, live * top.live, yielding),
        "bottom_flange": case(_BOTTOM, -lasting(bottom), -bottom.live, tension),
        "bottom_temperature": case(
            _BOTTOM + _TEMPERATURE,
            bottom.temperature - lasting(bottom),
            -bottom.live,
            rules.temperature_increase_tension * tension,
        ),
        "bottom_yield": case(
            _BOTTOM + _YIELD, bottom.temperature - lasting(bottom, dead), -(live * bottom.live), yielding
        ),
        "slab": case(_SLAB, slab.after, slab.live, concrete),
        "slab_temperature": case(
            _SLAB + _TEMPERATURE,
            slab.after + slab.temperature,
            slab.live,
            rules.temperature_increase_concrete * concrete,
        ),
        "slab_yield": case(
            _SLAB + _YIELD,
            dead * slab.after + slab.creep + slab.shrinkage + slab.temperature,
            live * slab.live,
            rules.yield_concrete_factor * strength,
        ),
    }
