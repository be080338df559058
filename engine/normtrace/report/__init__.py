"""Traces and rules, laid out for people."""
