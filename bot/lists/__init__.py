"""Bolt lists: a file in, the same rows out with their torques."""
