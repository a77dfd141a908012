"""The guard: find the numbers of a manuscript, and match them to claims."""
