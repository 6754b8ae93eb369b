"""Many indicators of one survey in one run, kept in a folder that a rerun brings up to date."""
