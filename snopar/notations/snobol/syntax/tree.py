"""OLD."""

from snopar.languages.snobol.tree import *  # noqa: F403
