"""The formula language: its grammar, its tree, and a module for each way of walking the tree."""
