"""Finds and words the places where another reading of the text changes a verdict."""
