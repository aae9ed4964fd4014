"""The tendons' own stress, at jacking, at transfer and in service."""

from xlgen.calc import Cell, Chapter, T, is_blank, maximum, of, where
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.prestress.girder import TENDONS, Girder, Tendons
from xlgen_layouts.concrete.prestress.stresses import LIMIT, SERVICE, TRANSFER, check_label


def check_tendons(doc: Chapter, girder: Girder, tendons: Tendons) -> None:
    rules, steel, unit = girder.code.prestress, girder.steel, girder.code.units.stress
    erection = girder.code.combinations["erection"]
    main = girder.code.combinations.main
    doc.section(T("PC鋼材の応力度", "Stresses in the tendons", id="stresses_in_the_tendons"))
    doc.guide(
        T(
            "緊張作業中、導入直後、設計荷重時の3段階で照査する。",
            "The tendons are checked at jacking, at transfer and in service.",
        )
    )

    def allowable(stage: str, mark: str, name: T) -> Cell:
        return doc.step(
            f"σpa{mark}",
            of(T("許容応力度", "Allowable"), name),
            rules.tendon_allowable(stage, steel.strength, steel.proof),
        )

    stresses = [state.stress for state in tendons.transfer.values()]
    label = T(
        "導入直後の各着目点の最大値",
        "Greatest of the sections, after transfer",
        id="greatest_of_the_sections_after_transfer",
    )
    after = doc.quote(doc.work(label, maximum(*stresses)), "σpt")
    jacking = T("緊張作業中", "jacking")
    pulled = doc.step(
        "σpj", of(T("応力度", "Stress"), jacking), where(is_blank(steel.given_force), steel.jacking, after)
    )
    pulled = erection.design_part(doc, "prestress", pulled)
    after = erection.design_part(doc, "prestress", after)
    doc.check("tendon_jacking", of(TENDONS, jacking), pulled <= allowable("jacking", "1", jacking))
    doc.check("tendon_transfer", of(TENDONS, TRANSFER), after <= allowable("transfer", "2", TRANSFER))
    limit, mid = allowable("service", "3", SERVICE), tendons.stations[-1]
    ratio = rules.tendon_modulus / girder.given.moduli.girder
    with doc.table(
        T("設計荷重時の支間中央の PC鋼材", "Tendons at midspan, in service", id="tendons_at_midspan_in_service"),
        T("桁", "Girder"),
    ) as table:
        for key, full in girder.sections.full.items():
            row, moment = table.row(CLASS_NAMES[key]), mid.moment(girder, key)
            per_moment = ratio * (mid.depth - full.axis) / full.inertia
            dead = row.step(
                "σpD",
                T("死荷重時", "Dead load"),
                main.effect(prestress=tendons.effective[key]["mid"].stress, dead=per_moment * moment.superimposed),
                unit,
            )
            live = row.step(
                "σpL", T("活荷重による増分", "From live load"), main.effect(live=per_moment * moment.live), unit
            )
            demand = row.step("σp", T("応力度", "Stress"), dead + live)
            check = row.check(
                f"{key}_tendon_service",
                check_label(CLASS_NAMES[key], TENDONS, SERVICE),
                demand <= row.quote(limit, label=LIMIT),
            )
            rate(row, check, linear_factor(limit, dead, live))
            below = T(
                "支間中央の PC鋼材が図心より上にあります",
                "at midspan the tendons lie above the centroid",
                id="at_midspan_the_tendons_lie_above_the_centroid",
            )
            doc.require(maximum(full.axis, girder.alone.axis) < mid.depth, of(CLASS_NAMES[key], below))
