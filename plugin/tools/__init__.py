"""The Processing tools, a module each, in the toolbox's four groups."""
