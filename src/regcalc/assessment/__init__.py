"""Taking a whole test to its results, its verdicts and its outcome."""
