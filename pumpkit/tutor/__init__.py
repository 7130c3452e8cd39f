"""Internal. Scenarios, hints, progress and marking."""
