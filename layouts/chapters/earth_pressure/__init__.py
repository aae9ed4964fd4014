"""Earth pressure from a level backfill with no cohesion: its coefficients, and the thrust on a plane face."""
