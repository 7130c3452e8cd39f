"""Internal. Constructions that record their steps, as a course shows them."""
