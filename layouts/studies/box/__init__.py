"""Diaphragms of a steel box girder.

The design formulas are those of Sakai and Nagai, "A Proposal for Intermediate Diaphragm Design in Curved Steel Box
Girder Bridges" (1980). The section's constants and the solution as a beam on elastic supports are derived here.
"""
