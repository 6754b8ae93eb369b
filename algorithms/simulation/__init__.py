"""Made-up populations and surveys."""
