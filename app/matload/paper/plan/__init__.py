"""Mats seen from above and from the side, for paper. The window shares their colours and words."""
