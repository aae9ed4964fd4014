"""The forms of arch."""

from typing import NamedTuple


class Form(NamedTuple):
    rib_bends: bool = True
    has_girder: bool = False
    is_tied: bool = False
    """The girder takes the thrust, or a tie where there is no girder."""

    has_posts: bool = False
    is_fixed: bool = False
    has_side_spans: bool = False

    @property
    def is_hinged(self) -> bool:
        return not (self.is_fixed or self.has_side_spans)


_FORMS = {
    "ARC2T": Form(),
    "ARC2D": Form(has_posts=True),
    "ARCTD": Form(is_tied=True),
    "ARCLG": Form(rib_bends=False, has_girder=True, is_tied=True),
    "ARCLS": Form(has_girder=True, is_tied=True),
    "ARCDG": Form(rib_bends=False, has_girder=True, has_posts=True),
    "ARCDS": Form(has_girder=True, has_posts=True),
    "ARCFX": Form(has_posts=True, is_fixed=True),
    "ARCBL": Form(has_side_spans=True),
}


def arch_form(kind: str) -> Form:
    if kind not in _FORMS:
        raise ValueError(f"no reference for arch type {kind}; there is one for {', '.join(_FORMS)}")
    return _FORMS[kind]
