"""Formulas as a small tree, broken into lines, and written in the notation of each format."""
