"""Consolidated texts, redlines and proposals, as Word, Markdown, LaTeX or one page."""
