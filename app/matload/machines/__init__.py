"""The machines: for each kind, its fields, its mechanics, its presets and its picture."""
