"""The second opinion: structural mechanics in SI units, on numpy alone."""
