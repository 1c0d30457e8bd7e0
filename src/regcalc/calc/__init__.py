"""Planning, calculating, and explaining the result."""
