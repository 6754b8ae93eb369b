"""The one reader of table files. Start with ``opening.open_table``."""
