"""Steel girder bridges."""
