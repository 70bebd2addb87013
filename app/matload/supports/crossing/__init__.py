"""Mats that span a ditch, a stream or a buried line, while a machine drives along them."""
