"""The rules as a static site that works from disk."""
