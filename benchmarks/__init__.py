"""Speed and memory. Each module has `rows(long)`; `python -m benchmarks` prints them."""
