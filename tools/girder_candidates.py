"""The proportions of the example girder bridges, and the sections to choose from, each list from light to heavy."""

from itertools import product

from sizing import is_modern
from truss_candidates import THICKNESSES, riveted, welded

DECKS = {
    2: (3.4, 4.5, 0),
    3: (2.5, 6, 0),
    4: (2.4, 8, 0),
    5: (2.4, 7.5, 1.5),
    6: (2.3, 9, 1.75),
    7: (2.3, 10.5, 2.25),
    8: (2.3, 12, 2.5),
    9: (2.2, 12.5, 3),
    10: (2.1, 12.5, 3.5),
}
"""By the number of girders: their spacing, the roadway and one footway."""
MILD = {"T15": "SS39", "H14": "SM400"}
STRONG = {"S31": "SM50", "S39": "SM50", "H2": "SM50Y", "H14": "SM490Y"}
BRACES = (
    "L75x9 A12.69 r1.45 SINGLE",
    "L90x10 A17 r1.74 SINGLE",
    "L100x10 A19 r1.95 SINGLE",
    "L130x12 A29.76 r2.54 SINGLE",
    "L90x10 A34 r2.71 CENTRAL",
    "L100x10 A38 r3.03 CENTRAL",
    "L130x12 A59.52 r3.96 CENTRAL",
    "L150x15 A85.48 r4.56 CENTRAL",
)
"""Typical of one equal angle, and of two back to back."""


def span(name, form):
    return (20 if name.edition == "T15" else 24) if form.riveted else 30


def web_height(name, form):
    if form.riveted:
        return 1400 if name.edition == "T15" else 1800 if is_modern(name) else 1600
    return 1500 if form.composite else 1800 if is_modern(name) else 1700


def concrete(name, form):
    return {"concrete_strength": {"H14": 30, "H2": 300}.get(name.edition, 280)} if form.composite else {}


def geometry(name, form):
    spacing, roadway, footway = DECKS[form.count]
    length = span(name, form)
    along = {"span": length, "section_change": length / 5}
    if form.spans > 1:
        inner = 35 if form.count < 9 else 32  # the widest footways would lift the ends
        along = {"spans": [length, *[inner] * (form.spans - 2), length]}
    return along | {
        "girder_spacing": spacing,
        "roadway_width": roadway,
        "footway_width": footway,
        "bracing_spacing": 4 if form.riveted else 5,
        "stiffener_spacing": 1 if form.riveted else 1.25,
        "horizontal_stiffeners": int(not form.riveted),
        "assumed_steel": 1.5 if name.edition == "H14" else 0.15,
    }


def plate_girders(height, steel, equal):
    """Flanges are 12 to 24 times as wide as thick. The top is the narrower, unless they are equal."""
    flanges = [(b, t) for b, t in product(range(220, 760, 20), (*THICKNESSES[2:], 40)) if 12 * t <= b <= 24 * t]
    pairs = (
        [(f, f) for f in flanges]
        if equal
        else [(u, d) for u in flanges for d in flanges if u[0] <= d[0] and u[1] <= d[1]]
    )
    return [
        (bu * tu + height * tw + bl * tl, f"{bu}x{tu} {height}x{tw} {bl}x{tl} {steel}")
        for ((bu, tu), (bl, tl)), tw in product(pairs, (9, 10, 11, 12))
    ]


def sections(name, form):
    mild, height = MILD.get(name.edition, "SS41"), web_height(name, form)
    across = 50 * round(0.7 * height / 50)
    if form.riveted:
        steel = STRONG[name.edition] if is_modern(name) else mild
        girders = riveted("H", range(280, 480, 20), [height], steel, ((130, 12), (150, 15), (150, 19), (200, 20)))
        beams = riveted("H", [220, 280], [across], mild)
    else:
        steel = "SM41" if name.edition == "S31" and not form.composite else STRONG[name.edition]
        girders = plate_girders(height, steel, equal=not form.composite)
        beams = welded("I", [200, 240, 280, 320, 360], [across], mild, 9)
    usual_width = height / 30 + 50  # the books do not check it, but a reviewer looks for it
    plates = [
        (b * t, f"{b}x{t}")
        for b, t in product(range(90, 260, 10), (*THICKNESSES[1:], 40))
        if max(7 * t, usual_width) <= b <= 12 * t
    ]
    by_weight = {part.key: girders for part in form.parts} | {"cross_beam": beams}
    by_weight |= dict.fromkeys(("stiffener", "bearing_stiffener", *["pier_stiffener"] * (form.spans > 1)), plates)
    found = {
        part: [text for _, text in sorted(options)]
        for part, options in by_weight.items()
        if form.has_grid or part != "cross_beam"
    }
    found |= dict.fromkeys(("sway_chord", "sway_diagonal", "lateral"), BRACES)
    return found | dict.fromkeys(("stud_pitch", "stud_pitch_middle") * form.composite, range(400, 100, -10))
