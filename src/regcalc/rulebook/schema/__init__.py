"""The pydantic models of rule and amendment files."""
