"""Scores of quantum systems."""
