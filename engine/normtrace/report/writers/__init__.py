"""A thin writer for each format: `write(report, record)` gives the bytes of the file."""
