"""A register as its publisher wrote it: from a type, a year, a length and a width to a bridge that can be designed."""
