"""Version numbers that books record."""

VERSION = "0.2.0"

# How a book stores its identity and inputs. Raise it only together with a migration.
BOOK_FORMAT = 1
