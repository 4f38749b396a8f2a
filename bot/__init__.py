"""Torquebot: the conversation, its views, its storage and its channels. Not a public library."""
