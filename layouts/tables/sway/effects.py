"""The moments and deflections of the girders, from the forces of the bracings and the slab."""

from dataclasses import dataclass

from xlgen.calc import (
    Chapter,
    Const,
    Matrix,
    Operand,
    T,
    of,
    product,
)
from xlgen_layouts.chapters.influence.algebra import MM_PER_MN
from xlgen_layouts.tables.sway.equations import (
    MODELS,
    Equations,
    Harmonic,
    Rows,
    simple_deflection,
    simple_moment,
    weighted_rows,
)

_SECTIONS = T("支間中央", "at midspan"), T("荷重の位置", "under the loads")


@dataclass(frozen=True)
class Effects:
    """At midspan, then under the loads."""

    moments: list[Matrix]
    deflections: list[Matrix]


class EffectsChapter:
    def __init__(self, system: Equations) -> None:
        self._system = system
        self._sections: list[Operand] = [0.5, system.bridge.position]
        self._slab_alone: list[Rows] = []

    def write(self, doc: Chapter, model: str) -> Effects:
        doc.section(MODELS[model])
        if model == "both":
            doc.note(
                T(
                    "床版の反力は q = -2·A·(σ·g + G·Σsi·Xi) である。曲げモーメントは、荷重と B·Xi による単純桁の値に Σ "
                    "B·q·sin(k·x)/k² を加える。"
                    "たわみは、単純桁の値をそのたわみ f に、k² を k⁴ に替え、w0 を掛けて剛比で割る。",
                    "The slab's reactions are q = -2·A·(σ·g + G·Σsi·Xi). A moment is that of a simple girder under the "
                    "loads and B·Xi, plus Σ B·q·sin(k·x)/k². A deflection has the simple girder's deflection f in "
                    "place of its moment and k⁴ in place of k², times w0 and over the inertia ratio.",
                )
            )
        forces = self._system.forces.get(model, [])
        reactions = (
            []
            if model == "bracing"
            else [self._reactions(doc, harmonic, forces) for harmonic in self._system.harmonics]
        )
        if model == "slab":
            self._slab_alone = reactions
        moments, deflections = (
            [self._effect(doc, model, section, order, forces, reactions) for section in (0, 1)] for order in (2, 4)
        )
        return Effects(moments, deflections)

    def last_harmonic(self, doc: Chapter) -> Matrix:
        last = self._system.harmonics[-1]
        rows = weighted_rows([(last.at_sections[1] / last.wave**2, self._slab_alone[-1])])
        inner = doc.matrix(
            "",
            T("最後の項（内桁）", "Last term, inner girders"),
            (self._system.inner, self._system.girders),
            rows,
            printed=False,
            decimals=6,
        )
        return product(doc, "ΔM7", T("最後の項", "Last term"), self._system.balanced, inner, printed=False, decimals=6)

    def _reactions(self, doc: Chapter, harmonic: Harmonic, forces: list[Rows]) -> Rows:
        names, terms = (
            (self._system.inner, self._system.girders),
            [(-(2 * harmonic.of_loads), harmonic.on_loads.span.rows)],
        )
        if forces:
            rows = weighted_rows(list(zip(harmonic.at_bracings, forces, strict=True)))
            summed = doc.matrix(
                "Σs·X", of(harmonic.name, T("交点力の項", "term of the forces")), names, rows, printed=False, decimals=5
            )
            passed = product(
                doc,
                "A·G·ΣsX",
                of(harmonic.name, T("その効果", "its effect")),
                harmonic.on_forces,
                summed,
                printed=False,
                decimals=5,
            )
            terms.append((Const(-2), passed.span.rows))
        return doc.matrix(
            "q",
            of(harmonic.name, T("床版の反力", "reactions of the slab")),
            names,
            weighted_rows(terms),
            printed=False,
            decimals=5,
        ).span.rows

    def _effect(
        self, doc: Chapter, model: str, section: int, order: int, forces: list[Rows], reactions: list[Rows]
    ) -> Matrix:
        """`order` is the power of k: 2 for moments and 4 for deflections."""
        is_moment, x, load = order == 2, self._sections[section], self._system.bridge.position
        simple = simple_moment if is_moment else simple_deflection
        title = of(T("曲げモーメント", "Moment") if is_moment else T("たわみ", "Deflection"), _SECTIONS[section])
        factors = [
            simple(x, load) + simple(x, 1 - load),
            *(simple(x, place) for place in self._system.places[: len(forces)]),
        ]
        factors += [h.at_sections[section] / h.wave**order for h in self._system.harmonics[: len(reactions)]]
        numbers = [str(number) for number in range(len(factors))]
        own, *others = doc.matrix(
            "", of(title, T("係数", "factors")), ([""], numbers), [factors], printed=False, decimals=6
        ).span.cells
        rows = weighted_rows(list(zip(others, [*forces, *reactions], strict=True)))
        inner = doc.matrix(
            "",
            of(title, T("内桁", "inner girders")),
            (self._system.inner, self._system.girders),
            rows,
            printed=False,
            decimals=6,
        )
        shared = product(
            doc,
            "B·",
            of(title, T("分配による分", "shared part")),
            self._system.balanced,
            inner,
            printed=False,
            decimals=6,
        )
        whole = [
            [cell + own if i == k else cell for k, cell in enumerate(row)] for i, row in enumerate(shared.span.rows)
        ]
        key, names = f"{model}{'_load' * section}", (self._system.girders, self._system.girders)
        if is_moment:
            return doc.matrix("M/Pl", title, names, whole, decimals=4, key=f"moment_{key}")
        scaled = [
            [self._system.over_inertia(i, self._system.scale * entry) for entry in row] for i, row in enumerate(whole)
        ]
        return doc.matrix("w/P", title, names, scaled, MM_PER_MN, key=f"deflection_{key}")
