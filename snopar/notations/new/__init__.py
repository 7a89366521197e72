"""The table of arcs that NEW fills in, and the files made from it."""
