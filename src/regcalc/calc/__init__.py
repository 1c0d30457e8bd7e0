"""Planning, calculating and judging."""
