"""Running many stored tests under several versions, into one table."""
