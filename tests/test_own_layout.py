import json
import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[1] / "examples" / "own_layout"


def test_another_package_offers_its_own_book(tmp_path):
    """Installed by hand, so that the test needs no network."""
    points = tomllib.loads((EXAMPLE / "pyproject.toml").read_text("utf-8"))["project"]["entry-points"]["xlgen.layouts"]
    (record := tmp_path / "plank-1.dist-info").mkdir()
    (record / "METADATA").write_text("Name: plank\nVersion: 1\n")
    (record / "entry_points.txt").write_text(f"[xlgen.layouts]\nplank = {points['plank']}\n")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (tmp_path, EXAMPLE)))}

    def xlgen(*arguments):
        return subprocess.check_output([sys.executable, "-m", "xlgen", *arguments], env=environment, cwd=tmp_path)

    (built,) = json.loads(xlgen("build", "PLANK", "--json"))
    assert built["max_ratio"] == pytest.approx(0.675e6 / 64_000 / 12)
    assert b"agrees with the solver" in xlgen("verify", built["path"], "--engine", "ironcalc", "--vary", "5")

    # 3 kN over 1.8 m needs a depth of (6 × 1.35e6 / 240 / 12) ** 0.5 = 53 mm, so the 60 mm plank.
    (designed,) = json.loads(xlgen("design", "PLANK", "--set", "load=3", "--json"))
    assert designed["max_ratio"] == pytest.approx(1.35e6 / (240 * 60**2 / 6) / 12)
