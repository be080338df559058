"""Routines as machine code that takes several rows at a time, through llvmlite."""
