"""One bridge under several editions or changes, side by side."""
