"""A register's file as a header and rows. It knows how people keep tables, and nothing of bridges."""
