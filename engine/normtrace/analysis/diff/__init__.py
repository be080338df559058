"""Compares two versions of the rules by meaning."""
