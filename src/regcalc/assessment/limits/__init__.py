"""Finds the limits that a version sets for an engine, without a test to judge."""
