"""Reading users' test descriptions and recordings. docs/guide/recordings.md is the manual."""
