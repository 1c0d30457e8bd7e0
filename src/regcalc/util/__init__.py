"""Small helpers that know nothing of regulations: files, YAML and English."""
