"""Influence lines of beams and grids, for the table books and the bridge books alike."""
