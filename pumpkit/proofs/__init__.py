"""Internal. Witnesses, fooling sets, closure arguments and the automatic prover."""
