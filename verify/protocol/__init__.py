"""The protocol before any quantum system: angles, the classical bound, symplectic maps."""
