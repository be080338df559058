__version__ = "0.2.0"

# Of case files and rules folders: one for each release, the latest last.
FORMATS = ("1", "2")
