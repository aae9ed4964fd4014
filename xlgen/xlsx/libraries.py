"""The error for a release of a spreadsheet library on which one of xlgen's workarounds no longer takes effect."""

from xlgen.errors import XlgenError


class LibraryError(XlgenError):
    """An installed library does not behave as the releases that xlgen allows do."""


def changed_library(package: str, consequence: str) -> LibraryError:
    """Returns the error to raise. `consequence` says what xlgen cannot do, as in "lock a workbook's structure"."""
    from importlib.metadata import version  # slow to import, and needed only on this failure

    return LibraryError(
        f"With {package} {version(package)}, xlgen cannot {consequence}. "
        f"Install xlgen again with pip, which then chooses a release of {package} that xlgen allows."
    )
