"""The area-level model of Fay and Herriot (1979), fitted by likelihood."""
