"""Tables as users save them, read as typed columns and matched to areas."""
