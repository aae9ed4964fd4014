"""The command line. Each command is one call of the public API."""

from xlgen.cli.commands import app, main

__all__ = ["app", "main"]
