"""Rating crossed layers. Only solving a stack imports NumPy and SciPy."""
