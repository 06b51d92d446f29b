"""Read order codes as people type them, using the templates that write them."""
