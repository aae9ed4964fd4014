"""Reading a bridge's inputs from TOML, the command line or a filled-in book, and checking them."""
