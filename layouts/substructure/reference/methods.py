"""The results that this family's solver finds by another method than its books."""

from xlgen.methods import OtherMethod

METHODS: tuple[OtherMethod, ...] = ()
