"""Rectangular, circular and oval piers."""
