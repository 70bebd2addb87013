"""The ground's allowable pressure and stiffness, estimated from a site report."""
