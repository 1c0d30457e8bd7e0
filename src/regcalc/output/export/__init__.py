"""Exports a calculation as a workbook, a Python module or test vectors."""
