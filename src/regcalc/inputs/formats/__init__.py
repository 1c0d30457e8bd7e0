"""A reader for each file format. Every reader returns a `DataTable`."""
