"""Consolidated versions, redlines and proposals, as Word, Markdown, LaTeX or one HTML page."""
