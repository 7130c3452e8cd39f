"""Internal. The notation: its syntax tree, printer, flat words and direct membership."""
