"""Plain text for a person at a terminal."""
