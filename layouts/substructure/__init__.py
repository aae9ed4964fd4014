"""Abutments and piers on spread footings."""
