"""The fit, its file, and all that is computed from one."""
