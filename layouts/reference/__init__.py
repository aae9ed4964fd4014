"""Reference calculations that several families share. Nothing here imports a layout."""
