"""Comparing versions: diff, history and identify."""
