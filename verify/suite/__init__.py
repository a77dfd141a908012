"""Claims, their evidence and verdicts, and the runner that writes their certificates."""
