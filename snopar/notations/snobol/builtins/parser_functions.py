"""OLD."""

from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS

__all__ = ["FUNCTIONS"]
