"""One package for each kind of support, with its solver, its drawing and its words."""
