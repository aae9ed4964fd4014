"""How a concrete bridge is re-designed: what may be inferred, and from which candidates."""

from xlgen.design import Scheme
from xlgen.names import BookName
from xlgen_layouts.concrete.design import post_tensioned, pretensioned, slab, t_beams

_SCHEMES = {"RCBAN": slab.scheme, "RCTGD": t_beams.scheme, "PCPOST": post_tensioned.scheme}


def scheme(name: BookName) -> Scheme:
    return _SCHEMES.get(name.type.code, pretensioned.scheme)(name)
