"""Read kets and density matrices from files and from Python objects, exactly as given."""
