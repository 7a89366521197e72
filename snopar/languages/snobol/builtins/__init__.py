"""The functions that a grammar can call: the paper's, and SNOBOL4's own."""
