"""Edit a data folder in a browser. Its routes are never part of the service."""
