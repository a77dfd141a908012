"""Composite systems."""
