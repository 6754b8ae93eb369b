"""One Bayesian model description, and the engines that fit it."""
