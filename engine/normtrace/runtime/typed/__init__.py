"""Numbers, units, names and choices as people type them. `runtime.quantities` is the way in."""
