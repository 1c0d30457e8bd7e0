"""Finds and words the doubts about a test's data."""
