"""SQLAlchemy Core on SQLite or PostgreSQL. Every function works inside its caller's transaction."""
