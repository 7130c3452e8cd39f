"""Internal. Languages and flat words as formulas. The only package that imports z3."""
