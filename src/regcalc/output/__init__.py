"""Everything that regcalc writes for people and for other programs."""
