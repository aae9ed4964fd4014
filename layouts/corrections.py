"""Every change that has moved a released result, oldest first. `xlgen verify` quotes them for older books.

Each also stands in CHANGELOG.md, in the same words. docs/releases.md shows how to add one.
"""

from xlgen.corrections import Correction

CORRECTIONS: tuple[Correction, ...] = ()
