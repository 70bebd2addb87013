"""Declares every input field, and builds a Case from what was typed in them."""
