"""Internal. The rules of the pumping game and the computer's strategy."""
