"""The report on one test, and its plots."""
