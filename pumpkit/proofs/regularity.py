def find_dfa(l): return None
