"""Cross beams that rest on parallel girders, without torsion."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.beam_elements import Beam
from xlgen.solvers.mixed import block_diagonal, solve_mixed


class GrillageResponse(NamedTuple):
    """Cross beam × place × loaded girder."""

    contacts: Array
    """By girder: the downward force of the cross beam on it."""

    moments: Array
    """In the cross beam, by girder."""

    shears: Array
    """In the cross beam, by panel."""


@dataclass(frozen=True)
class Grillage:
    """Girders that are alike but for a factor on their rigidity, so that one flexibility matrix describes them all."""

    spacing: float
    girder_rigidities: Sequence[float]
    girder_flexibility: Array
    """Between the cross beams' places, of a girder with unit rigidity."""

    cross_rigidities: Sequence[float]
    """Above zero, and infinite for a rigid cross beam."""

    def solve(self, free_deflections: Array) -> GrillageResponse:
        """With the same load on each girder in turn. It deflects a lone girder of unit rigidity so, by cross beam."""
        girders, count = len(self.girder_rigidities), len(self.cross_rigidities)
        beams = [Beam(self.spacing * np.arange(girders, dtype=float), each) for each in self.cross_rigidities]
        compliances = np.diag(1 / np.array(self.girder_rigidities))
        bending = block_diagonal(*(beam.equilibrium() for beam in beams))
        resting = block_diagonal(*(beam.unit_loads(range(girders)) for beam in beams))
        forces, _ = solve_mixed(
            block_diagonal(*(beam.flexibility() for beam in beams), np.kron(self.girder_flexibility, compliances)),
            np.hstack([bending, resting]),
            np.zeros((len(bending), girders)),
            np.vstack([np.zeros((bending.shape[1], girders)), np.kron(free_deflections[:, None], compliances)]),
        )
        in_beams, contacts = (part.reshape(count, -1, girders) for part in np.split(forces, [bending.shape[1]]))
        moments = np.array([beam.node_moments(each) for beam, each in zip(beams, in_beams, strict=True)])
        return GrillageResponse(contacts, moments, in_beams[:, 1::2])


class LoadSharing(NamedTuple):
    """Place × loaded girder, for a unit load where the cross beam meets a girder."""

    shares: Array
    moments: Array
    shears: Array


def share_by_cross_beam(spacing: float, rigidities: Sequence[float], flexibility: float, cross: float) -> LoadSharing:
    """With one cross beam of rigidity `cross`. A lone girder deflects there by `flexibility` over its rigidity."""
    count = len(rigidities)
    if cross == 0:
        return LoadSharing(np.eye(count), np.zeros((count, count)), np.zeros((count - 1, count)))
    response = Grillage(spacing, rigidities, np.array([[flexibility]]), [cross]).solve(np.array([flexibility]))
    return LoadSharing(np.eye(count) + response.contacts[0], response.moments[0], response.shears[0])
