"""Each module here is one kind of machine, as KIND."""
