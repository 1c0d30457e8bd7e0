"""The legal documents, how they descend from each other, and how a user selects one."""
