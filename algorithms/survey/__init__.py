"""Survey designs, direct estimators and variance repair."""
