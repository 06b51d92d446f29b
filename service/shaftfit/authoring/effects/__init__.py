"""The parts of `diff`: what differs between two models, and an order that shows it."""
