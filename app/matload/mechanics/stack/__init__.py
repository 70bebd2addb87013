"""Layers of timbers, each laid across the last, on soil. Nothing pulls.

In plan the origin is the centre of every layer, and x runs along the top layer's timbers.
Start at `solver`.
"""
