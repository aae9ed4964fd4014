"""Prestressed and reinforced concrete bridges, on the orthotropic plate."""
