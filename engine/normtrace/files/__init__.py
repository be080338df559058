"""Reading and writing files: text, YAML, the rules folder and the cache."""
