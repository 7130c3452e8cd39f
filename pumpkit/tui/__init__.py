"""Internal. The Textual interface."""
