"""The claims of Zaw and Scarani, arXiv:2411.03132, one function each."""
