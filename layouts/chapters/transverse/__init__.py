"""How the deck's loads are shared between the girders."""
