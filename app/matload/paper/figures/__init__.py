"""Drawings of a member, its supports and its load, for the window and for the sheet."""
