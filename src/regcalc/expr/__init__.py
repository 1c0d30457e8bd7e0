"""The expression language: a grammar, a tree, and a module for each walk of that tree."""
