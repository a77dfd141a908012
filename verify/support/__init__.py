"""Errors, files, progress and parallel tasks: what every layer needs."""
