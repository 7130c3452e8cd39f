"""Internal. One widget a file."""
