"""Generates fast Python functions from a plan, for `Version.compile`."""
