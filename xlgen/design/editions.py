"""The edition of the code under which a bridge of some year was designed."""

from xlgen.catalogue import book_types


def edition_in(year: int) -> str:
    """Whatever the type. A year before the first edition takes the first."""
    starts = sorted({(first, edition) for kind in book_types() for edition, first in kind.first_years})
    return next((edition for first, edition in reversed(starts) if first <= year), starts[0][1])
