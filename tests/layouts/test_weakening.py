"""A weaker or more heavily loaded bridge loses its OK, and neither corrosion nor weight wins one."""

import pytest

import xlgen
from books import blank_document, number
from weakening import burdens
from weakening.ends import weakened
from weakening.excuses import Gap, Harmless, Ledger
from weakening.reliefs import RELIEFS
from weakening.roles import role_of
from weakening.trials import outcomes
from weakening.unturned import UNTURNED
from xlgen.calc import Const, T
from xlgen.calc.graph import Rule
from xlgen.catalogue import parse_name, usual_names
from xlgen.documents import document_of, laid_out

VARIATIONS = 2


def books_of(family):
    """Every edition of each type whose verdict is on a structure. The other books only check their own arithmetic."""
    structures = [name for name in usual_names() if name.edition or name.type.code == "BOXDIAPH"]
    return [name for name in structures if name.type.layout.split(".")[1] == family]


def enter_weakenings(ledger, doc):
    assert [cell.key for cell in doc.inputs if role_of(cell) is None] == [], "give these a role in weakening/roles.py"
    assert outcomes(doc, [{}])[0].verdict == "OK"
    for result in weakened(doc):
        if result.turned:
            ledger.counts["turned"] += 1
        else:
            excuse = ledger.enter(doc, result.move.subject, result.risen, f"stays OK with {result}")
            ledger.counts[type(excuse).__name__] += 1
    return ledger


def enter_burdens(ledger, doc, bridges):
    """The verdict, the greatest ratio and the bridge's factors can improve only if some check does."""
    improved = {}
    for step in burdens.steps(doc, bridges):
        for at in step.improved.nonzero()[0]:
            improved.setdefault((step.subject, doc.graph.checks[at].key), step)
        burden = "corrosion" if step.subject.endswith(("_corrosion", "_loss")) else "weight"
        wins = (step.before.verdict, step.after.verdict) == ("NG", "OK")
        assert burden == "weight" or not wins, f"{doc.name} turns OK with {step}"
        ledger.counts[f"steps of {burden}"] += 1
        ledger.counts[f"NG to OK by {burden}"] += wins
    for (subject, check), step in improved.items():
        ledger.enter(doc, subject, [check], f"improves {check} with {step}")
    return ledger


def without_checks(name, *keys):
    """A layout that has forgotten these checks."""
    doc = laid_out(parse_name(name))
    doc.graph.checks[:] = [check for check in doc.graph.checks if check.key not in keys]
    return doc


@pytest.fixture(scope="module")
def family(request):
    """Its name, and its books laid out once for both trials."""
    return request.param, [laid_out(name) for name in books_of(request.param)]


@pytest.mark.slow
@pytest.mark.parametrize("family", UNTURNED, indirect=True)
def test_each_weakening_turns_the_verdict_or_has_its_reason(family):
    name, docs = family
    ledger = Ledger(UNTURNED[name])
    for doc in docs:
        enter_weakenings(ledger, doc)
    print(name, dict(ledger.counts))
    assert ledger.faults == []
    assert ledger.stale == []


@pytest.mark.slow
@pytest.mark.parametrize("family", RELIEFS, indirect=True)
def test_corrosion_and_weight_improve_no_check_without_a_reason(family):
    name, docs = family
    ledger = Ledger(RELIEFS[name])
    verdicts = set()
    for doc in docs:
        bridges = burdens.bridges(doc, VARIATIONS)
        verdicts |= {outcome.verdict for outcome in outcomes(doc, bridges)}
        enter_burdens(ledger, doc, bridges)
    print(name, dict(ledger.counts))
    assert verdicts == {"OK", "NG"}
    assert ledger.faults == []
    assert ledger.stale == []


RIVETED_CROSS_BEAM = {
    "cross_beam_web_thickness": 16,
    "cross_beam_angle_thickness": 16,
    "cross_beam_flange_width": 220,
    "cross_beam_flange_thickness": 6,
}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "bridge", "key", "losses"),
    [
        ("ARCLSS31", {"rib_end_flange_width": 694}, "rib_corrosion", (0, 1)),
        ("SGNR3H14", RIVETED_CROSS_BEAM, "cross_beam_corrosion", (5.5, 6)),
    ],
)
def test_the_bridges_that_the_manual_says_corrosion_turns_ok_are_not_mended_yet(name, bridge, key, losses):
    """When one is mended, take it from here and from docs/weakening.md."""
    found = outcomes(document_of(parse_name(name)), [bridge | {key: loss} for loss in losses])
    assert [outcome.verdict for outcome in found] == ["NG", "OK"]


def test_corrosion_does_not_make_a_slender_hanger_pass():
    """A loss of 4 mm raises this section's true radius of gyration by 4%."""
    bridges = [{"hanger_flange_width": 256, "hanger_corrosion": loss} for loss in (0, 4)]
    sound, corroded = (xlgen.calculate("ARCLGS31", bridge)["hanger_slenderness_ratio"] for bridge in bridges)
    assert corroded == pytest.approx(sound)
    assert corroded > 1


def test_every_structure_is_in_a_family_that_is_tried():
    with_editions = {kind.code for kind in xlgen.book_types() if kind.editions}
    assert {name.type.code for family in RELIEFS for name in books_of(family)} == with_editions
    assert {name.type.code for family in UNTURNED for name in books_of(family)} == with_editions | {"BOXDIAPH"}


@pytest.mark.parametrize(("family_name", "name"), [("concrete", "RCBANS31"), ("substructure", "SUBSTATH14")])
def test_a_small_book_passes_both_trials(family_name, name):
    doc = document_of(parse_name(name))
    assert enter_weakenings(Ledger(UNTURNED[family_name]), doc).faults == []
    assert enter_burdens(Ledger(RELIEFS[family_name]), doc, [{}]).faults == []


@pytest.mark.parametrize("inputs", [{}, {"stem_bars": 2}, {"seat_width": 0.2}])
def test_a_trial_gives_the_verdict_of_the_book(inputs):
    doc = document_of(parse_name("SUBSTATH14"))
    values = doc.evaluate(inputs, "en")
    verdict = values[doc.summary.verdict]
    _, outcome = outcomes(doc, [{"stem_bars": 50}, inputs])
    assert outcome.verdict == (verdict if verdict in ("OK", "NG") else "refused")
    assert outcome.ratios == pytest.approx([values[check.ratio] for check in doc.graph.checks], nan_ok=True)


def test_a_forgotten_check_is_found():
    doc = without_checks("RCBANS31", "transverse_bars", "transverse_concrete")
    faults = enter_weakenings(Ledger(UNTURNED["concrete"]), doc).faults
    assert "RCBANS31 stays OK with distribution_bar_diameter=6: no check is worse" in faults


def test_a_refusal_at_the_end_of_the_range_hides_no_forgotten_check():
    doc = without_checks("RCBANS31", "transverse_bars", "transverse_concrete")
    spacing = doc.inputs.keyed["distribution_bar_spacing"]
    doc.summary.rules.append(Rule(spacing <= Const(800, spacing.unit), T("", "")))
    (result,) = (result for result in weakened(doc) if result.move.subject == spacing.key)
    assert not result.turned
    assert 785 < result.move.at(result.share)[spacing.key] <= 800


def test_a_check_that_corrosion_improves_is_found():
    doc = laid_out(parse_name("RCBANS31"))
    (check,) = (check for check in doc.graph.checks if check.key == "strip_mid_bars")
    check.ratio.expr = check.ratio.expr * (1 - doc.inputs.keyed["bar_loss"]) ** 2
    (fault,) = enter_burdens(Ledger(RELIEFS["concrete"]), doc, [{}]).faults
    assert fault.startswith("RCBANS31 improves strip_mid_bars with bar_loss from 0 to")


def test_a_new_input_has_no_role():
    doc, _ = blank_document()
    assert role_of(number(doc, "gusset_thickness", 9)) is None
    assert role_of(number(doc, "slab_thickness", 160)).weak_end == "low"


def test_a_stale_reason_and_a_gap_that_the_book_does_not_list_are_found():
    excuses = [
        Gap(inputs="bend_length bent_bar_share", listed="bent bars in moonlight", why="Unlisted."),
        Harmless(inputs="slab_depth", why="It does turn the verdict."),
    ]
    ledger = enter_weakenings(Ledger(excuses), document_of(parse_name("RCBANS31")))
    assert ledger.stale == ["slab_depth: It does turn the verdict."]
    assert any("does not list 'bent bars in moonlight'" in fault for fault in ledger.faults)
