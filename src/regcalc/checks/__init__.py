"""Finding faults in a version's rules, without relying on knowledge of later corrections."""
