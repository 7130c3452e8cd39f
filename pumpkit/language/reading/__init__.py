"""Internal. The parser, from text as people paste it to a syntax tree."""
