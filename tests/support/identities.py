"""Prints the identities of the cells of some books. With --reworded, every text is first changed in both languages."""

import gc
import json
import sys

from xlgen.text import T

_VOWELS = str.maketrans("aeiouAEIOU", "eiouaEIOUA")


def reword_every_text():
    """It must run before any layout is imported, since layouts hold their texts as constants."""
    write = T.__init__

    def reworded(self, ja, en, id=""):
        is_composed = sys._getframe(1).f_globals["__name__"] == "xlgen.text"
        write(self, ja, en, id) if is_composed else write(self, ja.replace("の", "之"), en.translate(_VOWELS), id)

    T.__init__ = reworded


if __name__ == "__main__":
    gc.set_threshold(200_000)  # a book is many small objects that all stay
    names = [argument for argument in sys.argv[1:] if argument != "--reworded"]
    if "--reworded" in sys.argv:
        reword_every_text()

    from books import plan_of

    print(json.dumps({name: sorted(plan_of(name).live) for name in names}))
