"""The workbench: a local server and its pages. It has no engineering of its own."""
