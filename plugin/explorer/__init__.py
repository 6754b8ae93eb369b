"""The explorer dock. Importing its modules needs pyqtgraph."""
