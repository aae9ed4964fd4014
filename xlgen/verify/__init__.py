"""Recalculating a saved book and comparing it with the solver."""
