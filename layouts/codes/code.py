"""An edition as it is declared, and as the chapters of one book see it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from xlgen.calc import InputSheet, Publication, T
from xlgen.errors import LayoutError, suggestion
from xlgen_layouts.codes.combinations import Combinations
from xlgen_layouts.codes.composite import CompositeRules
from xlgen_layouts.codes.concrete import ConcreteRules
from xlgen_layouts.codes.concrete_bridge import ConcreteBridgeRules
from xlgen_layouts.codes.girder import GirderRules
from xlgen_layouts.codes.lateral import LateralRules
from xlgen_layouts.codes.long_span import LongSpanRules
from xlgen_layouts.codes.materials import Materials
from xlgen_layouts.codes.prestress import PrestressRules
from xlgen_layouts.codes.publications import unopened
from xlgen_layouts.codes.slab import SlabRules
from xlgen_layouts.codes.steel import SteelRules
from xlgen_layouts.codes.substructure import SubstructureRules
from xlgen_layouts.codes.traffic import TrafficRules
from xlgen_layouts.codes.ultimate import UltimateRules
from xlgen_layouts.codes.units import Units
from xlgen_layouts.codes.values import Cited, Rules, SomeRules, ValueSource


@dataclass(frozen=True)
class Edition:
    """An edition of the code: its cited values, and the forms of its rules."""

    title: T
    units: Units
    values: Mapping[str, Cited]
    forms: tuple[type[Rules], ...]
    """Each stands for the rule sets that it is derived from. Of two for one subject, the later holds."""
    covers_concrete: bool = True
    """The early editions were codes for steel bridges, and give a concrete bridge only its loads."""
    short_title: T | None = None
    """As it is cited beside a rule."""

    @property
    def publication(self) -> Publication:
        return unopened(self.short_title or self.title, self.title)

    def revised(
        self,
        title: T,
        *forms: type[Rules],
        values: Mapping[str, Cited] | None = None,
        new_values: Mapping[str, Cited] | None = None,
    ) -> Self:
        """Another edition, which differs from this one by these forms and values.

        `values` replace this edition's, and `new_values` add to them. They are kept apart so that a misspelt key cannot
        leave the old value in force.
        """
        changed, added = values or {}, new_values or {}
        if unknown := sorted(changed.keys() - self.values.keys()):
            hint = suggestion(unknown[0], self.values)
            raise LayoutError(f"the edition has no value {unknown[0]} to replace.{hint} A new one goes in new_values")
        if taken := sorted(added.keys() & self.values.keys()):
            raise LayoutError(f"the edition already has a value {taken[0]}: replace it through values")
        merged = {**self.values, **changed, **added}
        return replace(self, title=title, short_title=None, values=merged, forms=(*self.forms, *forms))


class Code:
    """The rules of one edition, by subject. Each value becomes a blue cell when a chapter first uses it."""

    def __init__(self, edition: Edition, inputs: InputSheet) -> None:
        self._source = source = ValueSource(inputs, edition.units, dict(edition.values), edition.forms)
        self.title = edition.title
        self.publication = edition.publication
        self.covers_concrete = edition.covers_concrete
        self.units = edition.units
        self.materials = source.rules(Materials)
        self.traffic = source.rules(TrafficRules)
        self.lateral = source.rules(LateralRules)
        self.combinations = source.rules(Combinations)
        self.slab = source.rules(SlabRules)
        self.concrete = source.rules(ConcreteRules)
        self.steel = source.rules(SteelRules)
        self.girder = source.rules(GirderRules)
        self.composite = source.rules(CompositeRules)
        self.concrete_bridge = source.rules(ConcreteBridgeRules)
        self.prestress = source.rules(PrestressRules)
        self.ultimate = source.rules(UltimateRules)
        self.long_span = source.rules(LongSpanRules)
        self.substructure = source.rules(SubstructureRules)

    def own_rules(self, subject: type[SomeRules], values: Mapping[str, Cited]) -> SomeRules:
        """The rules of a subject that only this layout has, with the values that it cites for this edition."""
        if taken := values.keys() & self._source.values.keys():
            raise LayoutError(f"the edition already has a value {min(taken)}: use that one, or give yours another key")
        self._source.values |= values
        return self._source.rules(subject)

    def add_options(self, inputs: InputSheet, has_stringers: bool, has_rc_slab: bool = True) -> None:
        """Adds the bridge's class to the inputs, and whatever else this edition asks."""
        inputs.group(T("等級と荷重の条件", "Class and loading"))
        for rules in (self.traffic, self.slab) if has_rc_slab else (self.traffic,):
            fields = (*rules.options, *rules.stringer_options) if has_stringers else rules.options
            self._source.cells |= {field.key: inputs.add(field) for field in fields}
