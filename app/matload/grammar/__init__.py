"""Reads what users type: numbers, units, choices and lists, and the fields that hold them."""
