"""The certificate checker. It imports the standard library and nothing else of verify."""
