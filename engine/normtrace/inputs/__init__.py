"""Numbers, units, names and choices as people type them. `quantities` is the way in."""
