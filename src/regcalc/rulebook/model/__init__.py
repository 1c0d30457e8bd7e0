"""What one consolidated version holds: its paragraphs, rules and symbols."""
