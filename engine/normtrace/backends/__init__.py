"""Thin printers of the lowered program: Python for one case with its trace, native code for columns."""
