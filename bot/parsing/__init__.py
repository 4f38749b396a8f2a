"""Text to values, doubts and unread words. Deterministic, with no model and no network."""
