"""Internal. Regular expressions, automata and the constructions between them."""
