"""Reads an amending document, and compares what it prints with a version."""
