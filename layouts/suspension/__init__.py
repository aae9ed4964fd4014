"""Single-span suspension bridges with stiffening trusses."""
