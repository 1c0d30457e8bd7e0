"""Matching a table's columns to symbols, and turning their cells into numbers."""
