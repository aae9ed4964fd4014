"""python -m compatibility record|check PART RELEASE, in the folder that holds what that release made."""

import gc
import json
import sys
from pathlib import Path

import xlgen
from compatibility import catalogue, interface, stored

MOST_SHOWN = 40
RECORDERS = {"catalogue": catalogue.record, "interface": interface.record, "stored": stored.record}


def record(part, release):
    if xlgen.__version__ != release or not Path(xlgen.__file__).is_relative_to(sys.prefix):
        sys.exit(f"Release {release} was to be recorded, but this is {xlgen.__version__} from {xlgen.__file__}.")
    Path(f"{part}.json").write_text(json.dumps(RECORDERS[part]()))


def check(part, release):
    from compatibility import breaks, reopening  # these need today's code

    released = json.loads(Path(f"{part}.json").read_text())
    checkers = {"catalogue": breaks.of_catalogue, "interface": breaks.of_interface, "stored": reopening.breaks}
    found = list(checkers[part](released, release))
    for line in found[:MOST_SHOWN]:
        print(f"{release} is broken: {line}")
    sizes = ", ".join(f"{len(items)} {subject}" for subject, items in released.items())
    print(f"{release} {part} ({sizes}): {len(found)} breaks")
    sys.exit(1 if found else 0)


if __name__ == "__main__":
    gc.set_threshold(1_000_000)  # as the command line does
    action, *arguments = sys.argv[1:]
    {"record": record, "check": check}[action](*arguments)
