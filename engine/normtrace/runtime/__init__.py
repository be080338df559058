"""A case and a plan to a trace."""
