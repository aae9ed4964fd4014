"""Re-designing a bridge whose drawings are lost (復元設計). These names are what a family declares its design in."""

from xlgen.design.draft import Draft
from xlgen.design.menu import Menu, Sizes
from xlgen.design.scheme import Estimate, Part, Remedy, Scheme

__all__ = ["Draft", "Estimate", "Menu", "Part", "Remedy", "Scheme", "Sizes"]
