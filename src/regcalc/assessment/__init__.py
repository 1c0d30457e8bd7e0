"""Assessing a whole test: its results, its verdicts and its outcome."""
