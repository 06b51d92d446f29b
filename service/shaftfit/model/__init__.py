"""From catalogue and rule files to a checked, immutable model."""
