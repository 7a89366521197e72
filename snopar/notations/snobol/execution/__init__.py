"""Running statements on the machine: interpreted, compiled, or typed after a parse."""
