"""Users' files: reading, units and time alignment. docs/recordings.md is its manual."""
