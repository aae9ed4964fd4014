"""Typical concrete bridges, and the choices among which their sizing picks. Earlier choices are preferred."""

from itertools import product

from sizing import is_modern, slabs

_LOWEST_ROW = 50
"""Of the strands, above the soffit. Debonded ones lie in it."""
_PRETENSIONED_SPANS = {"JISZ": 9, "JISBX": 10, "JISTX": 18}


def _stresses(name, **values):
    """Given in N/mm², rounded as the codes round it."""
    return {key: value * (1 if name.edition == "H14" else 10) for key, value in values.items()}


def _widths(whole, curb):
    inside = round(whole - 2 * curb, 2)
    footway = 0 if inside <= 11 else max(1.5, round((inside - 12.5) / 2 + 0.25, 1))
    return {"curb_width": curb, "footway_width": footway, "roadway_width": round(inside - 2 * footway, 2)}


def typical(name):
    kind, modern = name.type.code, is_modern(name)
    common = {"pavement_thickness": 80 if modern else 50}
    if kind == "RCBAN":
        common |= {"span": 6, "roadway_width": 6, "bent_bar_share": 0.33, "bend_length": 1.2}
    if kind == "RCTGD":
        spacing = 2.2 if name.count == 2 else 1.8
        common |= {"span": 12, "girder_spacing": spacing, "haunch_height": 100, "web_thickness": 450}
        common |= _widths((name.count - 1) * spacing + 1.6, 0.3 if name.count == 2 else 0.4)
        common |= {
            "cross_beam_count": 1,
            "cross_beam_thickness": 300,
            "cross_beam_flange": 1.5,
            "cross_beam_depth": 700,
        }
        common |= {"bent_bar_share": 0.5, "bend_length": 3, "stirrup_legs": 2}
    if kind.startswith("RC"):
        return common | _stresses(name, concrete_strength=24 if modern else 21 if name.edition > "S14" else 15)
    common |= {"prestress_kind": "PARTIAL" if modern else "FULL"}
    common |= _stresses(name, cast_strength=30, transverse_tendon_stress=1000 if modern else 850)
    return common | (_post_tensioned(name) if kind == "PCPOST" else _pretensioned(name))


def _post_tensioned(name):
    modern = is_modern(name)
    spacing, top = (2.0, 1500) if modern else (1.6, 1200)
    tendon = (1850, 1580, 1280) if modern else (1550, 1350, 1080)
    return {
        "span": 30 if modern else 25,
        "girder_spacing": spacing,
        "top_width": top,
        "haunch_height": 100,
        **_widths(name.count * spacing - 0.2, 0.6 if modern else 0.4),
        "web_thickness": 220 if modern else 160,
        "bottom_width": 500,
        "bottom_thickness": 180,
        "bottom_taper": 170,
        "cross_beam_count": 2,
        "cross_beam_thickness": 200,
        "cross_beam_flange": 1.5,
        **_stresses(name, concrete_strength=40, transfer_strength=34, deck_tendon_stress=1000 if modern else 850),
        **_stresses(name, **dict(zip(("tendon_strength", "tendon_yield", "jacking_stress"), tendon, strict=True))),
        "tendon_area": 691 if modern else 461.8,
        "anchor_slip": 8 if modern else 5,
        "duct_diameter": 55 if modern else 45,
        **dict.fromkeys(("transverse_tendon_area", "deck_tendon_area"), 312.9 if modern else 235.7),
    }


def _pretensioned(name):
    kind, modern = name.type.code, is_modern(name)
    found = {"span": _PRETENSIONED_SPANS[kind], "debond_length": _PRETENSIONED_SPANS[kind] / 4}
    found |= _stresses(name, concrete_strength=50, transfer_strength=35) | {
        "transverse_tendon_area": 312.9 if modern else 235.7
    }
    if kind == "JISZ":
        # The narrowest bridge needs wider girders than the usual 320 mm, for a truck to fit.
        width = max(320, 10 * round(320 / name.count))
        tendon, area = ((1750, 1500, 1230), 69.68) if modern else ((1950, 1750, 1300), 13.22)
        found |= {"girder_spacing": (width + 10) / 1000, "bottom_width": width, "top_width": width - 120}
        found |= {
            "web_thickness": width - 230,
            "top_thickness": 80,
            "top_taper": 30,
            "bottom_thickness": 60,
            "bottom_taper": 50,
        }
    else:
        tendon, area = (1850, 1580, 1300), 98.71 if kind == "JISBX" else 138.7
        found |= {
            "girder_spacing": 0.77,
            "bottom_width": 700,
            "top_width": 640,
            "bottom_thickness": 70,
            "bottom_taper": 30,
        }
    if kind == "JISTX":
        found |= {"top_thickness": 160, "floor_thickness": 140, "void_width": 400, "void_chamfer": 50}
        found |= {"cross_beam_count": 3, "cross_beam_thickness": 600, "cross_beam_flange": 2}
    whole = name.count * found["girder_spacing"]
    found |= _stresses(name, **dict(zip(("tendon_strength", "tendon_yield", "jacking_stress"), tendon, strict=True)))
    return found | {"tendon_area": area} | _widths(whole + 0.1, 0.3 if whole < 5 else 0.4)


def choices(name):
    """By the checks that they settle: those whose keys start so, or else all the others."""
    kind = name.type.code
    if kind == "RCBAN":
        return {(): _slab_bridges(name), ("transverse_",): _distribution_bars(name)}
    if kind == "RCTGD":
        return {
            ("slab_",): [{k: v for k, v in slab.items() if k != "concrete_strength"} for slab in slabs(name)],
            (): _beams(name),
        }
    if kind == "PCPOST":
        return {("slab_",): _deck_tendons(), (): _post_tensioned_girders(name), ("transverse_",): _cross_tendons}
    return {(): _strands(name), ("transverse_",): _cross_tendons if kind == "JISTX" else _slab_tendons}


def _slab_bridges(name):
    diameters = (22.2, 25.4, 28.6) if is_modern(name) else (19, 22, 25)
    return [
        {"slab_depth": depth, "main_bar_diameter": diameter, "main_bar_spacing": spacing, "main_bar_height": 50}
        for depth, diameter, spacing in product(range(350, 800, 25), diameters, (150, 125, 100))
    ]


def _distribution_bars(name):
    diameters = (12.7, 15.9, 19.1, 22.2) if is_modern(name) else (13, 16, 19)
    return [
        {"distribution_bar_diameter": diameter, "distribution_bar_spacing": spacing}
        for diameter, spacing in product(diameters, (250, 200, 150, 125))
    ]


def _beams(name):
    main, stirrup = (31.8, 12.7) if is_modern(name) else (28, 13)
    return [
        {"girder_depth": depth, "main_bar_diameter": main, "main_bar_count": count, "main_bar_height": 60 + 4 * count}
        | {"stirrup_diameter": stirrup, "end_stirrup_spacing": max(spacing - 50, 100), "stirrup_spacing": spacing}
        for depth, count, spacing in product(range(1000, 1700, 100), range(8, 13), (300, 250, 200, 150, 125))
    ]


def _deck_tendons():
    return [
        {"slab_thickness": thickness, "deck_tendon_spacing": spacing, "deck_tendon_depth": round(thickness * share)}
        for thickness, spacing, share in product((160, 180, 200, 220), (750, 600, 500, 400, 300), (0.55, 0.6))
    ]


def _post_tensioned_girders(name):
    depths = range(1600, 2300, 100) if is_modern(name) else range(1200, 2000, 100)
    return [
        {"girder_depth": depth, "cross_beam_depth": depth - 350, "tendon_count": count}
        | {"tendon_height": 60 + 12 * count, "end_tendon_height": depth // 2}
        for depth, count in product(depths, range(4, 11))
    ]


def _strands(name):
    kind, wires = name.type.code, name.type.code == "JISZ" and not is_modern(name)
    depths = range(650, 1050, 50) if kind == "JISTX" else range(350 if kind == "JISZ" else 425, 700, 25)
    counts = range(16, 70, 2) if wires else range(4, 24)
    found = []
    for depth, count, share, bonded in product(
        depths, counts, (0.2, 0.225, 0.25, 0.275, 0.3), (1,) if kind == "JISZ" else (0.75, 0.6)
    ):
        height = 5 * round(depth * share / 5)
        if kind == "JISZ":
            height = end = 5 * round(depth * (share + 0.03) / 5)
        else:
            kept = round(count * bonded)
            end = round((count * height - (count - kept) * _LOWEST_ROW) / kept)
        found.append(
            {"girder_depth": depth, "tendon_count": count, "tendon_height": height}
            | {"end_tendon_count": round(count * bonded), "end_tendon_height": end}
        )
    return found


def _cross_tendons(example):
    depth = example.get("cross_beam_depth", example["girder_depth"])
    return [
        {"transverse_tendon_count": count, "transverse_tendon_depth": 10 * round(depth * share / 10)}
        for count, share in product(range(2, 17), (0.5, 0.45, 0.4, 0.35))
    ]


def _slab_tendons(example):
    return [
        {"transverse_tendon_spacing": gap, "transverse_tendon_depth": 5 * round(example["girder_depth"] * share / 5)}
        for gap, share in product((2, 1.5, 1.25, 1, 0.75, 0.6, 0.5, 0.4, 0.3, 0.25), (0.55, 0.5))
    ]
