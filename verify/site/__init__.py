"""The report: a static site made from certificates, and the note of corrections."""
