"""Reading SNOBOL4 text into a tree of statements and expressions."""
