"""Tables of cases: their files, headings and cells, in and out of `runtime.columns`."""
