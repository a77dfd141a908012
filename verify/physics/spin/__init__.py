"""A single spin."""
