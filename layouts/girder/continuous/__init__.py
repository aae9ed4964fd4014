"""Girders that run on over inner supports."""
