"""Deflection, camber and the first frequency of a continuous girder."""

from xlgen.calc import PI, Cell, Chapter, Expr, Matrix, T, Words, maximum, of, product, sqrt
from xlgen.calc.units import M2, MM, ONE
from xlgen_layouts.chapters.influence.algebra import weighted
from xlgen_layouts.chapters.influence.span_integrals import TENTHS, WAVE, WAVE_WORK
from xlgen_layouts.chapters.influence.support_moments import SPAN, span_names
from xlgen_layouts.chapters.strip_loading import StripLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.continuous.lines import GirderLines
from xlgen_layouts.girder.deflection import check_deflection
from xlgen_layouts.girder.distribution import DesignShare
from xlgen_layouts.girder.form import GIRDERS, Girder

_SQUARINGS = 3


def span_deflections(
    doc: Chapter,
    code: Code,
    beam: GirderLines,
    girder: Girder,
    inertia: Cell,
    first: Cell,
    share: DesignShare,
    strip: StripLoad,
    point_loads: list[Cell],
) -> None:
    name, lines, spans = GIRDERS[girder], beam.lines["deflection"], beam.equations.spans
    doc.section(of(name, T("たわみとそり", "deflection and camber", id="deflection_and_camber")))
    doc.guide(
        T(
            "径間ごとに活荷重たわみを照査し、死荷重たわみからそりを求める。",
            "Each span's live-load deflection is checked, and the dead load's gives the camber.",
        )
    )
    doc.note(
        T(
            "集中荷重を径間中央に、等分布荷重を正の範囲に載せる。衝撃は含めない。",
            "The point load stands at midspan, and the uniform loads on the positive parts. There is no impact.",
        )
    )
    softer = doc.step(
        "kI",
        T("外桁に対するたわみやすさ", "Flexibility against the edge girder"),
        beam.stiffness / (code.materials.steel_modulus * inertia),
        ONE,
    )
    point, road, footway = strip.at_one_point(doc, share, point_loads)
    dead = doc.step("wd", T("死荷重", "Dead load"), first + share.superimposed)
    with doc.table(
        of(name, T("径間中央のたわみ", "deflections at midspan", id="deflections_at_midspan")), SPAN
    ) as table:
        for at, (label, span) in enumerate(zip(span_names(len(spans)), spans, strict=True)):
            row = table.row(label, girder == "edge")
            length = row.quote(span.length)
            peak = row.quote(lines.ordinates[at, TENTHS * at + TENTHS // 2], "η", T("影響値", "Ordinate"))
            positive, negative = (
                row.quote(lines.positive[at], "Fp", T("正の面積", "Positive area")),
                row.quote(lines.negative[at], "Fn", T("負の面積", "Negative area")),
            )
            row.step("δc", T("そり", "Camber"), softer * dead * (positive + negative), MM, key=f"{girder}_camber")
            check_deflection(
                row,
                code,
                f"{girder}_deflection_{at + 1}",
                of(name, label),
                softer * (point * peak + (road + footway) * positive),
                length,
            )


def frequency_factor(doc: Chapter, beam: GirderLines) -> Expr:
    """The first frequency over that of the first span as a simple beam."""
    spans, names = beam.equations.spans, span_names(len(beam.equations.spans))
    doc.note(
        T(
            "各径間の振動形を正弦半波とする。D の列は、1つの径間の正弦半波の荷重によるたわみの振幅で、"
            "第1径間を単純桁とした値を 1 とする。"
            "正負が交互の形に D を8回掛けて一次の振動形 v とし、固有値をレイリー商で求める。",
            "Each span moves in a half sine wave. A column of D holds the amplitudes under such a load on one span, "
            "with the first span as a simple beam giving 1. Alternating amplitudes, multiplied by D eight times, give "
            "the first mode v, and Rayleigh's quotient its eigenvalue.",
        )
    )
    loads: dict[Words, tuple[int, int, Expr] | None] = {
        name: (at, WAVE, spans[at].length ** 2) for at, name in enumerate(names)
    }
    cases = beam.equations.under_loads(doc, T("正弦半波の荷重", "Sine loads", id="sine_loads"), loads, M2)

    def amplitude(at: int, loaded: int) -> Expr:
        span = spans[at]
        own = (span.integrals[WAVE_WORK, WAVE], span.length**2 if at == loaded else None)
        return (
            2
            * PI**4
            * span.length**2
            / spans[0].length ** 4
            * weighted([*cases[loaded].bending(at, span.integrals, WAVE_WORK), own])
        )

    indices = range(len(spans))
    raised = flexibility = doc.matrix(
        "D",
        T("たわみ行列", "Flexibilities", id="flexibilities"),
        (names, names),
        [[amplitude(i, k) for k in indices] for i in indices],
        ONE,
        decimals=4,
    )
    for step in range(1, _SQUARINGS + 1):
        raised = product(
            doc,
            f"D^{2**step}",
            T("{} 乗", "Power {}", id="power {}").format(str(2**step)),
            raised,
            raised,
            printed=False,
        )
    start: Matrix = doc.matrix(
        "v0",
        T("最初の形", "First guess", id="first_guess"),
        (names, ["v0"]),
        [[(-1) ** at] for at in indices],
        printed=False,
    )
    mode = product(
        doc,
        "v'",
        T("8回掛けた形", "Shape after eight products", id="shape_after_eight_products"),
        raised,
        start,
        printed=False,
    )
    moved = product(
        doc,
        "D·v'",
        T("慣性力によるたわみ", "Deflection from its inertia", id="its_deflection"),
        flexibility,
        mode,
        printed=False,
    )
    largest = doc.step("vm", T("振幅の最大", "Greatest amplitude"), maximum(*map(abs, mode.span.cells)))
    with doc.table(T("一次の振動形", "First mode", id="first_mode"), SPAN) as table:
        for at, name in enumerate(names):
            row = table.row(name)
            length = row.quote(spans[at].length)
            raw = row.quote(mode[at, 0], "v'", T("8回掛けた形", "After eight products"))
            once_more = row.quote(moved[at, 0], "Dv'", T("9回掛けた形", "After nine"))
            shape = row.step("v", T("振幅", "Amplitude"), raw / largest, decimals=4)
            bent = row.step("Dv", T("たわみ", "Deflection"), once_more / largest, decimals=4)
            row.step("mv", T("質量の項", "Mass term"), length * shape**2)
            row.step("fv", T("たわみの項", "Flexibility term"), length * shape * bent, signed=False)
        mass, flexible = table.total("mv"), table.total("fv")
    return doc.step(
        "kf",
        T("第1径間の単純桁に対する振動数の比", "Frequency over the first span's as a simple beam"),
        sqrt(mass / flexible),
        decimals=4,
    )
