"""The chapters of the reinforced-concrete books."""
