"""Internal. One screen a file."""
