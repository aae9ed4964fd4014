"""The proportions of the example trusses, and the sections to choose from, each list from light to heavy."""

from itertools import product

from sizing import is_modern

from xlgen.names import BookName

WARREN_SPANS = dict(zip(range(3, 16), (30, 39, 48, 54, 63, 70, 76.5, 82, 88, 93, 100, 105, 112.5), strict=True))
THICKNESSES = (8, 9, 10, 11, 12, 14, 16, 19, 22, 25, 28, 32, 36)
ANGLES = ((65, 6), (75, 9), (90, 10), (100, 10), (100, 13), (130, 12), (150, 15))
STEELS = {"T15": ("SS39", "SS39"), "S14": ("SS41", "SS41"), "H14": ("SM400", "SM490")}
"""For short and for long spans."""


def geometry(name: BookName) -> dict:
    span = WARREN_SPANS[name.count] if name.type.counted == "panels" else 12 * name.count
    if name.type.code in ("TRWA", "TRWV"):
        return {"span": span, "truss_height": max(7, round(span / 11)), "rise": max(1, round(span / 22 - 1))}
    return {"span": span, "truss_height": max(7, round(span / 8.5))} | ({} if name.type.code == "TRWS" else {"rise": 0})


def welded(shape, widths, heights, steel, thinnest=8):
    """Webs are no thicker than the flanges, and not much thinner."""
    webs, plates = 2 if shape == "BOX" else 1, [t for t in THICKNESSES if t >= thinnest]
    return [
        (2 * b * tf + webs * h * tw, f"{shape} {b}x{tf} {h}x{tw} {steel}")
        for b, tf, h, tw in product(widths, plates, heights, plates)
        if (0.7 if webs == 2 else 0.4) * tf <= tw <= tf and (webs == 2 or b <= 24 * tf)
    ]


def riveted(shape, widths, heights, steel, angles=ANGLES[1:]):
    """Of PI and II, `widths` are over the webs. Angles are about as thick as the webs."""
    webs, covers = {"H": (1, 2), "PI": (2, 1), "II": (2, 0)}[shape]
    sections = []
    for (a, ta), h, tw in product(angles, heights, (*THICKNESSES, 40)):
        if h < 2 * a + 10 or not 0.6 * ta <= tw <= (1.4 if shape == "H" else 2.7) * ta:
            continue
        if shape == "H":
            plates = [
                (2 * a + tw, 0),
                *((b, tf) for b in widths for tf in THICKNESSES if 2 * a + tw < b <= a + 22 * tf and tf <= 2 * ta),
            ]
        else:
            plates = [(b + 2 * a, tf) for b in widths for tf in (THICKNESSES if covers else [0]) if tf <= tw + 6]
        sections += [
            (covers * b * tf + webs * h * tw + 4 * ta * (2 * a - ta), f"{shape} {b}x{tf} {h}x{tw} L{a}x{ta} {steel}")
            for b, tf in plates
        ]
    return sections


def sections(name: BookName) -> dict[str, list[str]]:
    """Chords and web members share a width, as their gussets require."""
    span = geometry(name)["span"]
    panel = span / name.count if name.type.counted == "panels" else 6
    mild, strong = STEELS.get(name.edition, ("SS41", "SM50"))
    width, chords = 50 * round((200 + 2.9 * span) / 50), strong if span > 75 else mild
    stringer, beam = 50 * round(panel * (1.9 if is_modern(name) else 1.56)), 1200 if is_modern(name) else 1000
    if name.edition == "T15":
        stringer, beam = stringer - 100, 800
    choose = riveted_sections if name.type.code == "TRWV" else welded_sections
    return {
        part: [text for _, text in sorted(options)]
        for part, options in choose(width, stringer, beam, mild, chords).items()
    }


def welded_sections(width, stringer, beam, mild, chords):
    flanges, inside = range(180, 720, 20), [width - 50]
    return {
        **dict.fromkeys(
            ("outer_stringer", "inner_stringer"),
            welded("I", [240 if stringer > 550 else 200] + [320] * (stringer > 750), [stringer], mild),
        ),
        "floor_beam": welded("I", [250, 280, 300, 320, 360], [beam], mild, 9),
        "upper": welded("BOX", [width], [width - 50], chords) + welded("BOX", [width], [width + 100], chords, 28),
        "lower": welded("H", flanges, inside, chords),
        **dict.fromkeys(("diagonal", "vertical"), welded("H", flanges, inside, mild)),
        "end_post": welded("BOX", [width + extra for extra in (0, 50, 100, 200, 300)], [width - 50, width], chords),
        "upper_lateral": welded("H", range(100, 220, 10), [100], mild),
        "lower_lateral": welded("H", range(100, 320, 10), [150], mild),
        "strut": welded("H", flanges, [200], mild),
        "portal": welded("H", range(280, 520, 20), [500, 600, 700, 800], mild),
    }


def riveted_sections(width, stringer, beam, mild, chords):
    inside, depths = width - 50, range(width - 100, width + 150, 50)
    web = riveted("H", [], [inside], mild) + riveted(
        "II", [inside - 100, inside - 50, inside], range(200, 550, 50), mild, ANGLES
    )
    return {
        **dict.fromkeys(("outer_stringer", "inner_stringer"), riveted("H", [240, 280], [stringer + 50], mild)),
        "floor_beam": riveted("H", [240, 280, 320], [beam], mild),
        "upper": riveted("PI", [inside], [width - 50, width], chords),
        "lower": riveted("II", [inside], depths, chords),
        **dict.fromkeys(("diagonal", "vertical"), web),
        "end_post": riveted("PI", [inside, width, width + 50, width + 150], [width - 50, width, width + 50], chords),
        **dict.fromkeys(("upper_lateral", "lower_lateral"), riveted("H", [], [150, 200, 250], mild, ANGLES)),
        "strut": riveted("II", [150, 200], [200, 250], mild, ANGLES),
        "portal": riveted("H", range(280, 520, 40), [500, 600, 700, 800], mild),
    }
