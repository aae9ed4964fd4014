"""Steel arch bridges."""
