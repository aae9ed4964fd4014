"""Gravity, inverted-T and counterfort abutments."""
