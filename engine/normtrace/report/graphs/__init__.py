"""A dependency graph as SVG, DOT, Mermaid or JSON."""
