"""The page grid, the writer, the reader and Excel's own rules."""
