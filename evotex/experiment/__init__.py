"""A run as people meet it: the config, the folder, checkpoints, workers, reproduction and the report."""
