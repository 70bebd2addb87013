"""One layer of mats, or a plank, lying on the ground."""
