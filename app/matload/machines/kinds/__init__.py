"""Each module here declares one kind of machine, in a constant named KIND."""
