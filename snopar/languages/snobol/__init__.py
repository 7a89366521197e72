"""What SNOBOL4 statements and the parser functions mean.

Each function in `builtins` works on an `environment`, and declares what it reads and changes.
`code` lowers a statement to Python, in the plain, traced or dependency-tracking form.
"""
