"""Putting the columns of several tables on one axis: a grid of time, or a key."""
