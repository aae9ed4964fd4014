"""Influence tables: books of their own, whose chapters the bridge books reuse."""
