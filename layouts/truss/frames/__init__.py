"""The patterns of web, each with its geometry and its influence lines."""
