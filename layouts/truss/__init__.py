"""Through trusses."""
