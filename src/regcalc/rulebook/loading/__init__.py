"""Finding, reading, caching and validating folders of rule files."""
