"""The checks of a concrete member, whatever structure it belongs to.

`beam` has rectangles and T sections in bending, with live-load factors. `strip` has walls and slabs by the metre, under
several load cases. `column` has bending with axial force, `shear` the shear, and `ultimate` the ultimate moment.
"""
