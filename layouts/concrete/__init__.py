"""Concrete bridges."""
