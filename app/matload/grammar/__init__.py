"""What a field is, and how typed text is read: numbers, units, words and lists."""
