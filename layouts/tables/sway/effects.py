"""The moments and deflections of the girders, from the forces of the bracings and the reactions of the slab.

Each girder is a simple beam under three things: the two loads, if they stand on it; the point forces of the bracings;
and the sine loads of the slab. The effects of the three are added.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Matrix, Operand, T, of, product
from xlgen_layouts.chapters.influence.algebra import MM_PER_MN
from xlgen_layouts.chapters.influence.unit_span import simple_deflection, simple_moment
from xlgen_layouts.tables.sway.equations import MODELS, Equations, Model
from xlgen_layouts.tables.sway.grillage import Girders
from xlgen_layouts.tables.sway.matrix_sums import Rows, Term, weighted_rows
from xlgen_layouts.tables.sway.slab import Harmonic, Wave

_ROWS_AND_COLUMNS = T(
    "行は着目する主桁、列は荷重の載る主桁である。曲げモーメントは P·l、たわみは P あたりの値で表す。",
    "A row is a girder, and a column is the loaded girder. Moments are in P·l, and deflections are per P.",
)
_METHOD = T(
    "床版の反力は q = -2·A·(σ·g + G·Σsi·Xi) である。曲げモーメントは、荷重と B·Xi による単純桁の値に Σ "
    "B·q·sin(k·x)/k² を加える。"
    "たわみは、単純桁の値をそのたわみ f に、k² を k⁴ に替え、w0 を掛けて剛比で割る。",
    "The slab's reactions are q = -2·A·(σ·g + G·Σsi·Xi). A moment is that of a simple girder under the "
    "loads and B·Xi, plus Σ B·q·sin(k·x)/k². A deflection has the simple girder's deflection f in "
    "place of its moment and k⁴ in place of k², times w0 and over the inertia ratio.",
)


@dataclass(frozen=True)
class SlabReaction:
    """The amplitudes of one order, with a row for each inner girder and a column for each loaded girder."""

    wave: Wave
    amplitudes: Rows


@dataclass(frozen=True)
class Effects:
    """Each matrix has a row for each girder, and a column for each loaded girder."""

    midspan_moments: Matrix
    load_point_moments: Matrix
    midspan_deflections: Matrix
    load_point_deflections: Matrix
    slab_reactions: list[SlabReaction]


@dataclass(frozen=True)
class _Section:
    name: T
    key_suffix: str
    position: Operand
    sine: Callable[[Wave], Cell]
    """It picks a wave's value at this section."""


@dataclass(frozen=True)
class _Response:
    """How a simple girder's moment or deflection follows from its loads."""

    name: T
    to_point_load: Callable[[Operand, Operand], Expr]
    wave_power: int
    """The response to a load sin(k·x) is that sine over this power of k."""


_MOMENT = _Response(T("曲げモーメント", "Moment", id="moment"), simple_moment, 2)
_DEFLECTION = _Response(T("たわみ", "Deflection", id="deflection"), simple_deflection, 4)


def girder_effects(chapter: Chapter, equations: Equations) -> dict[Model, Effects]:
    chapter.note(_ROWS_AND_COLUMNS)
    effects = {}
    for model, title in MODELS.items():
        chapter.section(title)
        chapter.guide(
            T(
                "荷重、対傾構の力と床版の反力を単純梁に載せ、各主桁の値を求める。",
                "Each girder is a simple beam under the loads, the bracings' forces and the slab's reactions.",
            )
        )
        if model == "both":
            chapter.note(_METHOD)
        effects[model] = _LoadedGirders(chapter, equations, model).write()
    return effects


class _LoadedGirders:
    """The girders under the loads and the redundants of one model."""

    def __init__(self, chapter: Chapter, equations: Equations, model: Model) -> None:
        self._chapter = chapter
        self._equations = equations
        self._model = model
        self._girders = equations.girders
        self._forces = equations.bracing_forces[model]

    def write(self) -> Effects:
        harmonics = [] if self._model == "bracing" else self._equations.harmonics
        slab = [_slab_reaction(self._chapter, self._girders, harmonic, self._forces) for harmonic in harmonics]
        midspan = _Section(T("支間中央", "at midspan", id="at_midspan"), "", 0.5, lambda wave: wave.at_midspan)
        position = self._equations.load_position
        load_point = _Section(
            T("荷重の位置", "under the loads", id="under_the_loads"), "_load", position, lambda wave: wave.at_load
        )
        return Effects(
            midspan_moments=self._moments(midspan, slab),
            load_point_moments=self._moments(load_point, slab),
            midspan_deflections=self._deflections(midspan, slab),
            load_point_deflections=self._deflections(load_point, slab),
            slab_reactions=slab,
        )

    def _moments(self, section: _Section, slab: Sequence[SlabReaction]) -> Matrix:
        rows = self._superposed(_MOMENT, section, slab)
        names = self._girders.names
        key = f"moment_{self._model}{section.key_suffix}"
        return self._chapter.matrix("M/Pl", of(_MOMENT.name, section.name), (names, names), rows, decimals=4, key=key)

    def _deflections(self, section: _Section, slab: Sequence[SlabReaction]) -> Matrix:
        unit = self._equations.unit_deflection
        rows = [
            [self._girders.over_inertia(girder, unit * deflection) for deflection in row]
            for girder, row in enumerate(self._superposed(_DEFLECTION, section, slab))
        ]
        names = self._girders.names
        key = f"deflection_{self._model}{section.key_suffix}"
        return self._chapter.matrix("w/P", of(_DEFLECTION.name, section.name), (names, names), rows, MM_PER_MN, key=key)

    def _superposed(self, response: _Response, section: _Section, slab: Sequence[SlabReaction]) -> list[list[Expr]]:
        """Adds the response to the redundants, which B spreads to all girders, and that of the loaded girder."""
        chapter = self._chapter
        girders = self._girders
        title = of(response.name, section.name)
        to_loads, *to_redundants = self._unit_responses(response, section, slab)
        redundants = [*self._forces, *(reaction.amplitudes for reaction in slab)]
        rows = weighted_rows(list(zip(to_redundants, redundants, strict=True)))
        label = of(title, T("内桁", "inner girders", id="inner_girders"))
        inner = chapter.matrix("", label, (girders.inner, girders.names), rows, printed=False, decimals=6)
        label = of(title, T("分配による分", "shared part", id="shared_part"))
        shared = product(chapter, "B·", label, girders.balanced_forces, inner, printed=False, decimals=6)
        return [
            [part + to_loads if girder == loaded else part for loaded, part in enumerate(row)]
            for girder, row in enumerate(shared.span.rows)
        ]

    def _unit_responses(self, response: _Response, section: _Section, slab: Sequence[SlabReaction]) -> list[Cell]:
        """Writes a simple girder's response to the two loads, to a force at each bracing, and to each sine load."""
        at = section.position
        load = self._equations.load_position
        bracings = self._equations.bracing_positions if self._forces else []
        factors = [response.to_point_load(at, load) + response.to_point_load(at, 1 - load)]
        factors += [response.to_point_load(at, bracing) for bracing in bracings]
        factors += [section.sine(reaction.wave) / reaction.wave.number**response.wave_power for reaction in slab]
        numbers = [str(number) for number in range(len(factors))]
        title = of(of(response.name, section.name), T("係数", "factors", id="factors"))
        return self._chapter.matrix("", title, ([""], numbers), [factors], printed=False, decimals=6).span.cells


def _slab_reaction(chapter: Chapter, girders: Girders, harmonic: Harmonic, forces: list[Rows]) -> SlabReaction:
    """Writes q = -2·A·(σ·g + G·Σsi·Xi), without the sum if the model has no bracings."""
    wave = harmonic.wave
    names = girders.inner, girders.names
    terms: list[Term] = [(-(2 * wave.at_both_loads), harmonic.from_loads.span.rows)]
    if forces:
        rows = weighted_rows(list(zip(harmonic.at_bracings, forces, strict=True)))
        title = of(wave.name, T("交点力の項", "term of the forces", id="term_of_the_forces"))
        force_sum = chapter.matrix("Σs·X", title, names, rows, printed=False, decimals=5)
        title = of(wave.name, T("主桁への効果", "effect on the girders", id="its_effect"))
        from_bracings = product(chapter, "A·G·ΣsX", title, harmonic.from_bracings, force_sum, printed=False, decimals=5)
        terms.append((Const(-2), from_bracings.span.rows))
    title = of(wave.name, T("床版の反力", "reactions of the slab", id="reactions_of_the_slab"))
    amplitudes = chapter.matrix("q", title, names, weighted_rows(terms), printed=False, decimals=5)
    return SlabReaction(wave, amplitudes.span.rows)
