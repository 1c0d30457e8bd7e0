"""Results as users get them: the public classes, their JSON and their text."""
