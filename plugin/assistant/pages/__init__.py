"""The assistant's pages, in the order of ``wizard``."""
