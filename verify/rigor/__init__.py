"""Enclosures, and the sound ways to get them from Arb's balls."""
