"""Finding faults in a text, by checks that know nothing of any later correction."""
