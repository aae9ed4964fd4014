"""The tables' units, in SI."""

from xlgen_layouts.reference.units import INTERNATIONAL, MM

KN = INTERNATIONAL.force
MM_PER_MN = MM / (1000 * KN)
