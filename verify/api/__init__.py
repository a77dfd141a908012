"""One typed function for each command. Users reach them as `verify.<name>`."""
