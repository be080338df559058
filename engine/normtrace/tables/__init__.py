"""Tables of cases: CSV, workbooks and Parquet, in and out of the runtime."""
