"""Re-designs beside published depths and weights, as in docs/design.md: `python tools/published_designs.py`."""

from xlgen.catalogue import name_parts
from xlgen.design.many import design_many
from xlgen.documents import document_of

STANDARD_GIRDERS = [
    ("JIS A 5313 of 1959", "JISZS31", 1, {5: 250, 13: 600}),
    ("Ministry hollow girder of 1975", "JISTXH2", 1, {10: 400, 20: 950}),
    ("JIS A 5313 of 1991", "JISBXH2", 1, {5: 275}),
    ("JIS A 5313 of 1991", "JISTXH2", 1, {21: 800}),
    ("JIS A 5313 of 1995", "JISBXH14", "B", {5: 350}),
    ("JIS A 5313 of 1995", "JISTXH14", "B", {24: 1000}),
]
"""The depths at the two ends of each standard's spans, from the Japan Prestressed Concrete Contractors Association."""


def designed(name, **given):
    kind, count, edition, _ = name_parts(name)
    ((_, design),) = design_many(kind, edition, count, [given])
    doc = document_of(design.name)
    values = doc.evaluate(design.inputs)
    return design.inputs | {key: result.shaped(values) for key, result in doc.graph.results.items()}


def row(subject, published, inferred):
    per_cent = round(100 * (inferred / published - 1))
    print(f"| {subject} | {published:,.0f} | {inferred:,.0f} | {f'{per_cent:+}' if per_cent else 0}% |", flush=True)


def main():
    for standard, name, bridge_class, depths in STANDARD_GIRDERS:
        for span, depth in depths.items():
            found = designed(name, span=span, roadway_width=7, bridge_class=bridge_class)
            row(f"Depth in mm: {standard}, {span} m (`{name}`)", depth, found["girder_depth"])
    for span in 40, 60, 80:
        for bridge_class in 2, 3:
            found = designed("TRWVT15", span=span, roadway_width=6, bridge_class=bridge_class)
            weights = (1000 * found[key] / (6 * span) for key in ("tanaka_weight", "steel_weight"))
            row(f"Steel in kg/m²: riveted truss, class {bridge_class}, {span} m (`TRWVT15`)", *weights)
    found = designed("SUSPS39", span=206, roadway_width=4, bridge_class=2)
    row("Cable diameter in mm: Hakogase bridge, 206 m (`SUSPS39`)", 143, found["cable_diameter"])


if __name__ == "__main__":
    main()
