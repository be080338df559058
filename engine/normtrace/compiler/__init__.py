"""Syntax tree to plan: names, dimensions, the dependency graph and the sympy form."""
