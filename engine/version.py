"""The version that every stored result carries."""

VERSION = "1.0.0"
