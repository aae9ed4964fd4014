"""The chapters of the prestressed books."""
