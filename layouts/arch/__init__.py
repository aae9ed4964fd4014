"""Steel arches: one layout, with the form as a parameter."""
