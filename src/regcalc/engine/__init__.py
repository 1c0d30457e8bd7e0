"""Planning which rules lead from the inputs to a result, and calculating it."""
