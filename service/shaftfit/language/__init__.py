"""Expressions, messages and units: what rule files are written in."""
