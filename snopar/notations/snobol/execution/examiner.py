"""OLD."""

from snopar.notations.snobol.examiner import Examiner

__all__ = ["Examiner"]
