"""Studies: short books that each answer one question of design."""
