"""Layers to tables and back, and result styles."""
