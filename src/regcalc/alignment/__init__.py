"""Finds the test cycle and each analyser's delay in a recording."""
