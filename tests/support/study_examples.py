"""Sakai and Nagai's box girder and Yonezawa's cantilever slab, as they are inferred from the papers' tables."""

from functools import cache
from math import pi

from xlgen.catalogue import parse_name

OVERHANG = 2.0
TONNE = 9.80665
KGF_PER_CM2 = 0.0980665
BOX = {
    "span": 65,
    "radius": 100,
    "box_width": 2,
    "box_height": 2.5,
    "top_width": 3,
    "bottom_width": 2,
    "top_thickness": 16,
    "bottom_thickness": 12,
    "web_thickness": 10,
    "uniform_load": TONNE,
    "point_load": 10 * TONNE,
    "load_position": 32.5,
    "steel_modulus": 2e5,
    "shear_modulus": 7.7e4,
    "diaphragm_type": "PLATE",
    "diaphragm_thickness": 20,
}


@cache
def book(name):
    return parse_name(name).lay_out()


def results_of(name, inputs):
    values = book(name).evaluate(inputs, "en")
    return {key: result.shaped(values) for key, result in book(name).graph.results.items()}


@cache
def box(count, **inputs):
    return results_of(f"BOXDIAPH{count}", BOX | inputs)


@cache
def slab(u, v, d=None):
    """In tenths of the overhang: the patch across it and along the edge, and the distance of a second wheel."""
    inputs = {"overhang": OVERHANG, "patch_across": OVERHANG * u / 10, "patch_along": OVERHANG * v / 10}
    inputs |= {"patch_offset": 0, "second_wheel": d and OVERHANG * d / 10, "poisson": 0}
    return results_of("CANTSHEAR", inputs)


def two_wheels(d, u, v):
    """As the paper would print it. Adding two points of one wheel's line saves a calculation for each entry."""
    line = slab(u, v)["shear_along_edge"]
    return 4 / pi * (line[0] + line[d])
