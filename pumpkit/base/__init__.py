"""Internal. Errors, limits, words and documents: what every other layer needs."""
