"""Weakening a bridge input by input, to find what its verdict does not see. See docs/weakening.md."""
