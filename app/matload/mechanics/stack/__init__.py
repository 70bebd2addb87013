"""Layers of timbers, each laid across the last, on soil. Nothing pulls.

In plan the origin is the centre of every layer, and x runs along the top layer's timbers.
`layers` and `tipping` are plain Python; `stack` brings in NumPy and SciPy.
"""
