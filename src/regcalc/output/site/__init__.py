"""The static web site that `regcalc docs` writes."""
