"""What Japanese registers call their columns and their types of bridge, and which book serves each type."""

from importlib.resources import files

GLOSSARIES = (files(__name__) / "headers.toml", files(__name__) / "types.toml")
