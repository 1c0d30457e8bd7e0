"""Typesets formulas as MathML, LaTeX and Word equations."""
