"""Frozen types that every layer shares. Named tuples: they load far faster than dataclasses."""
