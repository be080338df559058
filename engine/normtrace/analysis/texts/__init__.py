"""The user's own texts of the documents: finding a paragraph, and noticing that it changed."""
