"""A finite beam on an elastic foundation."""
