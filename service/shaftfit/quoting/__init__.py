"""Price lists, quotes and order lists."""
