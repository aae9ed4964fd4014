"""Diaphragms of a steel box girder, after Sakai and Nagai."""
