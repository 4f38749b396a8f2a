"""What can be typed, one topic to a module."""
