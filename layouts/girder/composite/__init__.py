"""A slab that acts with its girders under the loads that come after it has hardened."""
