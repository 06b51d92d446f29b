"""Tools for those who keep the tables and rules."""
