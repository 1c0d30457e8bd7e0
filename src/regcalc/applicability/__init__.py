"""Answers which text and which approvals apply to an engine on a date."""
