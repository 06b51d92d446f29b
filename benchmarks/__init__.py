"""Side-by-side timings. Run them from the root of the repository."""
