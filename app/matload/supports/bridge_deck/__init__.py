"""A plank deck under a wheel, and the study that it is modelled on."""
