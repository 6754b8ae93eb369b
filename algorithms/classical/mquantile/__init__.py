"""M-quantile small area estimation (Chambers and Tzavidis 2006; Chambers, Salvati and Tzavidis 2016)."""
