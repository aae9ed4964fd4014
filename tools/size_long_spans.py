"""Chooses the defaults of the suspension and arch books: `python tools/size_long_spans.py NAME...`."""

import math
import sys

from sizing import Sizing, as_column, is_modern, main, slabs
from truss_candidates import welded

from xlgen_layouts.arch import book as arch
from xlgen_layouts.arch.form import END_STATIONS, FORMS
from xlgen_layouts.examples import with_sections
from xlgen_layouts.suspension import book as suspension

HEADER = "# Assumed example bridges, written by tools/size_long_spans.py. A section is: shape, flange, web, steel."


def listed(*options):
    return [text for _, text in sorted(option for group in options for option in group)]


def steels(name):
    return ("SM400", "SM490") if name.edition == "H14" else ("SS41", "SM50")


def suspension_example(name):
    """With two stringers it is Hakogase bridge, as far as that is on record."""
    stress, (mild, strong), narrow = 1 if name.edition == "H14" else 10, steels(name), name.count == 2
    spacing, roadway = {2: (2.9, 4), 3: (2.1, 5.5), 4: (1.8, 6.5), 5: (1.6, 7.5)}[name.count]
    example = {
        "span": 206,
        "sag": 20.6,
        "truss_height": 2.5 if narrow else 3,
        "panel_count": 52,
        "shortest_hanger": 1.5,
    }
    example |= {"backstay_length": 50, "backstay_drop": 22, "lateral_planes": 2, "stringer_spacing": spacing}
    example |= {
        "roadway_width": roadway,
        "curb_width": 0.25,
        "curb_height": 0.15,
        "pavement_thickness": 0 if narrow else 50,
    }
    example |= {"cable_modulus": 195000 if stress == 1 else 2000000, "wire_strength": 1570 if stress == 1 else 16000}
    example |= {"hanger_strength": 400 * stress, "cable_area": 128, "cable_diameter": 143, "hanger_area": 20}
    if narrow:
        example["bridge_class"] = "A" if name.edition == "H14" else 2
    choices = {
        "outer_stringer": listed(welded("I", [160, 200, 240], [400 if is_modern(name) else 350, 500], mild)),
        "floor_beam": listed(welded("I", [180, 220, 260, 300], [100 * round(roadway * 1.25)], mild)),
        "hanger_area": [round(math.pi * (diameter / 20) ** 2, 2) for diameter in range(40, 130, 5)],
        "cable_area": list(range(128, 600, 4)),
        "chord": listed(welded("BOX", [250, 300, 350], [250, 300], strong)),
        "diagonal": listed(welded("H", range(120, 300, 10), [200], mild)),
        "lateral": listed(welded("H", range(100, 300, 10), [150], mild)),
    }
    if not narrow:
        choices["inner_stringer"] = choices["outer_stringer"]
    return example, choices


def arch_example(name):
    form, (mild, strong) = FORMS[name.type.code], steels(name)
    example = {"span": 80, "rise": 13, "panel_count": 12, "rib_stiffeners": 1 if form.rib_bends else 0}
    example |= {"side_span": 24} if form.ends == "continuous" else {}
    example |= {"crown_clearance": 1.5} if form.vertical == "post" else {}
    stringer = listed(welded("I", [200, 240, 280], [650 if is_modern(name) else 550], mild))
    choices = {"outer_stringer": stringer, "inner_stringer": stringer}
    choices["floor_beam"] = listed(welded("I", [250, 280, 300, 320, 360], [1200 if is_modern(name) else 1000], mild, 9))
    depth = 500 if not form.rib_bends else 900 if form.has_girder else 1000 if form.is_restrained else 1300
    width = 800 if form.vertical == "hanger" else 600  # a through rib buckles sideways below its portal
    choices["rib"] = listed(welded("BOX", [width - 50 if depth == 500 else width], [depth, depth + 200], mild))
    choices["rib_end"] = choices["rib"]
    if form.is_restrained:
        # A stronger steel takes the end moment, since a much stiffer end would draw more of it than the model knows.
        choices["rib"], choices["rib_end"] = (
            listed(welded("BOX", [width], [depth + 200], steel)) for steel in (mild, strong)
        )
    if form.has_girder:
        choices["girder"] = listed(
            welded("I", range(400, 850, 50), [1200, 1400] if form.rib_bends else [1800, 2000], strong)
        )
    if form.ends == "continuous":
        choices["side_girder"] = listed(welded("I", range(400, 850, 50), [1400, 1600, 1800], strong))
    if form.thrust_into == "tie":
        choices["tie"] = listed(welded("H", range(300, 800, 20), [500], strong))
    if form.vertical == "hanger":
        return example, choices | {"hanger": listed(welded("H", range(200, 500, 10), [350], mild))}
    return example, choices | {"post": listed(welded("BOX", range(300, 550, 20), [300, 350, 400], mild))}


class LongSpanSizing(Sizing):
    expanded = staticmethod(with_sections)

    def __init__(self, name):
        self.name, is_arch = name, name.type.code in FORMS
        self.example, self.choices = (arch_example if is_arch else suspension_example)(name)
        self.example |= {part: options[len(options) // 3] for part, options in self.choices.items()}
        self.example |= {f"assumed_{part}_steel": 2 if name.edition == "H14" else 0.2 for part in ("floor", "truss")}
        self.doc = (arch if is_arch else suspension).lay_out(name, with_sections(self.example))
        self.stiffest = "chord" if not is_arch else "girder" if "girder" in self.choices else "rib"

    def owners(self, part):
        ends = [f"rib_{at}" for at in range(END_STATIONS)]
        if part == "rib":
            keys = [
                c.key for c in self.doc.graph.checks if c.key.startswith("rib_") and not c.key.startswith("rib_end")
            ]
            own = [key for key in keys if key not in ends]
        else:
            own = [*ends, "rib_end"] if part == "rib_end" else [part.removesuffix("_area")]
        return (*own, *["deflection"] * (part == self.stiffest))

    def improve(self):
        self.size_slab(slabs(self.name))
        for part, options in self.choices.items():
            rows = [with_sections({part: option}) for option in options]
            values = self.values({key: as_column([row[key] for row in rows]) for key in rows[0]})
            self.example[part] = options[self.first_passing(values, self.owners(part), len(options))]
        if "cable_area" in self.example:
            self.example["cable_diameter"] = round(143 * math.sqrt(self.example["cable_area"] / 128))
        area = self.example["span"] * self.example.get("roadway_width", self.doc.inputs.keyed["roadway_width"].default)
        self.example |= {
            f"assumed_{part}_steel": self.covering(f"{part}_steel_weight", area) for part in ("floor", "truss")
        }


if __name__ == "__main__":
    main(LongSpanSizing, "suspension" if sys.argv[1].upper().startswith("SUSP") else "arch", HEADER)
