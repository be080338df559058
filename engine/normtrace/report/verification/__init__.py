"""Recomputes a report and compares."""
