"""Reading an amending document, and holding what it prints against a version."""
