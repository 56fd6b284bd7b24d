"""Benchmarks. `make bench` and `make soak` run them."""
