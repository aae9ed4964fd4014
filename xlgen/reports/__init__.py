"""Findings as lines of text, for the command line and for failed tests."""
