"""The harmonic oscillator."""
