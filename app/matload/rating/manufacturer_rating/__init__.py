"""The manufacturer's printed load for a case, which the allowable load never exceeds."""
