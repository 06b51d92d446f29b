"""The shipped rules, translated for speed to the engines that shaftfit is timed against."""
