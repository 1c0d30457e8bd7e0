"""Applying base texts and amendments in order, which gives each version its rules."""
