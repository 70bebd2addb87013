"""A plank, a board or a mat on rigid supports."""
