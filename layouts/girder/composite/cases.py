"""The combinations of stress that a composite section must bear."""

from xlgen.calc import Cell, Chapter, Expr, T, maximum
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.girder.composite.stresses import Fibre
from xlgen_layouts.girder.stress_checks import StressCase

_TOP, _BOTTOM, _SLAB = T("上縁", "top", id="top"), T("下縁", "bottom", id="bottom"), T("床版", "slab", id="slab")
_LONG, _TEMPERATURE, _YIELD = (
    T(" クリープ等", ", long term", id=" long_term"),
    T(" 温度差", ", temp.", id=" temp "),
    T(" 降伏", ", yield", id=" yield"),
)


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

    main = code.combinations.main
    uneven = code.combinations["temperature_difference"]

    def sustained(fibre: Fibre, combination: Combination) -> Expr:
        dead = combination.effect(dead=fibre.before + fibre.after)
        return dead + combination.effect(creep=fibre.creep) + combination.effect(creep=fibre.shrinkage)

    def from_temperature(fibre: Fibre) -> Expr:
        return uneven.effect(temperature_difference=fibre.temperature)

    def sustained_at_yield(fibre: Fibre) -> Expr:
        """The yield check has factors of its own, in place of a combination's."""
        return rules.yield_dead_factor * (fibre.before + fibre.after) + fibre.creep + fibre.shrinkage

    def case(name: T, permanent: Expr, live: Expr, limit: Expr) -> StressCase:
        return StressCase(name, maximum(permanent, 0), maximum(live, 0), limit)

    dead, live = rules.yield_dead_factor, rules.yield_live_factor
    return {
        "top_flange": case(_TOP, main.effect(dead=top.before + top.after), main.effect(live=top.live), compression),
        "top_long_term": case(
            _TOP + _LONG,
            sustained(top, main),
            main.effect(live=top.live),
            main.limit(compression, "composite_compression"),
        ),
        "top_temperature": case(
            _TOP + _TEMPERATURE,
            sustained(top, uneven) + from_temperature(top),
            uneven.effect(live=top.live),
            uneven.limit(compression, "composite_compression"),
        ),
        "top_yield": case(_TOP + _YIELD, sustained_at_yield(top) + top.temperature, live * top.live, yielding),
        "bottom_flange": case(_BOTTOM, -sustained(bottom, main), -main.effect(live=bottom.live), tension),
        "bottom_temperature": case(
            _BOTTOM + _TEMPERATURE,
            from_temperature(bottom) - sustained(bottom, uneven),
            -uneven.effect(live=bottom.live),
            uneven.limit(tension, "composite_tension"),
        ),
        "bottom_yield": case(
            _BOTTOM + _YIELD, bottom.temperature - sustained_at_yield(bottom), -(live * bottom.live), yielding
        ),
        "slab": case(_SLAB, main.effect(dead=slab.after), main.effect(live=slab.live), concrete),
        "slab_temperature": case(
            _SLAB + _TEMPERATURE,
            uneven.effect(dead=slab.after, temperature_difference=slab.temperature),
            uneven.effect(live=slab.live),
            uneven.limit(concrete, "concrete"),
        ),
        "slab_yield": case(
            _SLAB + _YIELD,
            dead * slab.after + slab.creep + slab.shrinkage + slab.temperature,
            live * slab.live,
            rules.yield_concrete_factor * strength,
        ),
    }
