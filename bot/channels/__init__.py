"""Translate events in and replies out, and nothing more."""
