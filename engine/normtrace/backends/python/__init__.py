"""Routines as Python functions, of floats or of exact fractions."""
