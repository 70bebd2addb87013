"""Each module here is a method that a user may pick for one layer on soil, as METHOD."""
