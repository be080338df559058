"""From a trace to the content of its report."""
