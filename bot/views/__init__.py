"""Results as cards, pictures and documents."""
