"""Chapters that several bridge types share."""
