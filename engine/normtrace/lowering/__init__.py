"""A plan to its small program: routines for the decisions, kernels for the arithmetic."""
