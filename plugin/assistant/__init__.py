"""The assistant: six pages from a survey to a publication. It gathers choices, and only tools do the work."""
