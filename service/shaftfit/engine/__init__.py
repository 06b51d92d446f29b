"""Validate, select and guide, all on the same compiled rules."""
