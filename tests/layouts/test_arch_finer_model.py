"""The arches' true frame against hand calculations, and the warnings of where the beam model leaves it."""

from itertools import cycle

import numpy as np
import pytest
from pytest import approx

from xlgen.calc.expr import Const, Op
from xlgen.catalogue import parse_name
from xlgen.documents import document_of
from xlgen.finer import NAMED
from xlgen.inputs.checking import nested
from xlgen.reports.sweep_report import sweep_lines
from xlgen.text import T
from xlgen.verify.fine_sweep import held_unsaved, sweep
from xlgen_layouts.arch.reference.bridge import read_bridge
from xlgen_layouts.arch.reference.finer import main_forces
from xlgen_layouts.arch.reference.frame import ArchFrame
from xlgen_layouts.arch.reference.frame_loads import FrameLoads
from xlgen_layouts.reference.editions import read_code

FORMS = ["ARC2T", "ARC2D", "ARCTD", "ARCLG", "ARCLS", "ARCDG", "ARCDS", "ARCFX", "ARCBL"]
PLATES = ["flange_width", "flange_thickness", "web_height", "web_thickness"]
TONNE = 9806.65


def inputs_of(kind, **changes):
    """With one section all along the rib."""
    doc = document_of(parse_name(f"{kind}S31"))
    inputs = doc.inputs.defaults
    return nested(doc, inputs | {f"rib_end_{plate}": inputs[f"rib_{plate}"] for plate in PLATES} | changes)


def loaded_frame(kind, **changes):
    inputs = inputs_of(kind, **changes)
    bridge = read_bridge(kind, read_code("S31", inputs), inputs)
    return FrameLoads(bridge, ArchFrame(bridge, rib_bends=True))


def held(name, **changes):
    doc = document_of(parse_name(name))
    return {force.subject: force for force in held_unsaved(doc, doc.inputs.defaults | changes)}


def test_a_flat_two_hinged_arch_has_the_textbook_s_thrust_and_reaction():
    """H = (wL²/8f + 25PL/128f + 15EIαt/8f²) / (1 + 15I/8Af²), which neglects the slope of the rib."""
    shape = {"span": 80, "rise": 5, "panel_count": 24}
    bridge = loaded_frame("ARC2T", **shape).bridge
    rib, values = bridge.rib.section.properties, bridge.code.values
    uniform, point = bridge.dead_load + bridge.live_load.uniform, bridge.live_load.point()
    strain = values["thermal_expansion"] * values["temperature_range"]
    warming = 15 * bridge.code.materials.steel_modulus * rib.inertia_x * strain / (8 * 5**2)
    rigid = uniform * 80**2 / (8 * 5) + 25 * point * 80 / (128 * 5) + warming
    thrust, reaction, *_ = main_forces("ARC2T", None, "S31", inputs_of("ARC2T", **shape))
    assert thrust.finer * TONNE == approx(rigid / (1 + 15 * rib.inertia_x / (8 * rib.area * 5**2)), rel=3e-3)
    assert reaction.finer * TONNE == approx(uniform * 40 + point)


def test_a_langer_rib_bends_with_its_girder():
    """Stiff hangers give both the same deflection, so their moments are as Ir·cosφ to Ig."""
    loads = loaded_frame("ARCLG", panel_count=12, hanger_web_thickness=400)
    bridge, frame = loads.bridge, loads.frame
    point, under_the_far_quarter = 4, 9
    rib = frame.forces.moments[8 * point, 0, under_the_far_quarter]
    girder = frame.forces.moments[frame.parts["girder"][point], 0, under_the_far_quarter]
    secant = bridge.curve.secant(np.array([point / 12]))[0]
    expected = bridge.rib.section.properties.inertia_x / secant / bridge.girder.properties.inertia_x
    assert rib / girder == approx(expected, rel=0.03)


@pytest.mark.parametrize("kind", ["ARC2D", "ARCTD", "ARCFX"])
def test_the_stress_adjustment_takes_the_moment_from_the_frame_s_crown_too(kind):
    def at_crown(share):
        loads = loaded_frame(kind, panel_count=12, rise=8, rib_axis="POLYGONAL", adjusted_share=share)
        return loads.dead(loads.frame.forces.moments[[8 * 6], 0])[0]

    assert abs(at_crown(1)) < 0.05 * at_crown(0)


def test_a_langer_rib_is_on_the_unsafe_side_and_the_book_says_so():
    rib = held("ARCDGS31")["Rib"]
    assert (rib.miss, rib.warnings) == ("low", ("low",))


def test_a_warning_follows_the_inputs():
    usual = held("ARCFXS31")["Fixing moment"]
    stiff_ended = held("ARCFXS31", rib_end_web_height=1800)["Fixing moment"]
    assert usual.miss is None
    assert "low" not in usual.warnings
    assert (stiff_ended.miss, stiff_ended.warnings) == ("low", ("low",))


def texts_in(expr):
    if isinstance(expr, Op):
        return [text for arg in expr.args for text in texts_in(arg)]
    return [expr.value] if isinstance(expr, Const) and isinstance(expr.value, T) else []


@pytest.mark.slow
@pytest.mark.parametrize("kind", FORMS)
def test_a_warning_names_a_force_as_the_finer_model_does_in_both_languages(kind):
    governing = {NAMED.format(force.name) for force in main_forces(kind, None, "S31", inputs_of(kind)) if force.governs}
    texts = [text for line in document_of(parse_name(f"{kind}S31")).advice[-2:] for text in texts_in(line)]
    named = {text for text in texts if text.ja.endswith(NAMED.ja[-1])}
    assert named and named <= governing


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "edition"), list(zip(FORMS, cycle(["S31", "S39", "H2", "H14"]))))
def test_no_force_of_a_default_or_a_swept_bridge_is_off_without_a_warning(kind, edition):
    bridges = list(sweep(parse_name(kind + edition), designs=3, seed=0))
    assert len(bridges) >= 6
    forces = [*held(kind + edition).values(), *(force for bridge in bridges for force in bridge.forces)]
    assert [force for force in forces if force.is_finding] == []
    assert f"Designed: {len(bridges) // 3} bridges" in "\n".join(sweep_lines(bridges))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "subject", "changes"),
    [
        pytest.param(
            "ARCDSS31",
            "Girder",
            {"rise": 5, "rib_end_shape": "H", "rib_end_flange_width": 300, "rib_end_web_height": 1900}
            | {"girder_web_height": 3000, "girder_flange_width": 700, "girder_flange_thickness": 36},
            id="a small end section shortens a flat rib",
        ),
        pytest.param(
            "ARCBLS31",
            "Thrust",
            {"side_span": 64, "rib_end_flange_thickness": 14},
            id="long side spans make the thrust depend on the rib's stiffness",
        ),
        pytest.param(
            "ARCDGS31",
            "Post",
            {"rise": 6, "panel_count": 20},
            id="the end post carries the girder's end reaction",
        ),
    ],
)
def test_a_known_cause_of_too_low_a_force_is_warned_of(name, subject, changes):
    force = held(name, **changes)[subject]
    assert force.miss == "low"
    assert "low" in force.warnings
