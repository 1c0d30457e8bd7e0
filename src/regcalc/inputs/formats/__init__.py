"""A reader for each file format, each of which gives a table of cells."""
