"""Choose: the mats and crane pads that carry a load, and how many mats a road takes."""
