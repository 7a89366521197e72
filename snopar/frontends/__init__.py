"""The ways in: the shell, the batch commands, notebooks and the web page."""
