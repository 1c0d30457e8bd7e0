"""Matches a table's columns to symbols, and converts their cells to numbers."""
