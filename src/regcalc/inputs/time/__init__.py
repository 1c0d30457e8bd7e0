"""Puts the columns of several tables on one axis: a grid of times, or a key."""
