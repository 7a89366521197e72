"""Giving the likeliest cause for starred sentences that parsed."""

from itertools import islice

from snopar.analysis.testing.suites import Report
from snopar.semantics.network import SemanticNet
from snopar.workspace.session import Session

_EXPLAINED = 4  # Each takes many parses.


def with_reasons(session: Session, report: Report) -> Report:
    verdicts, cases = list(report.verdicts), report.suite.cases
    good = [case.sentence for case in cases if case.parses != 0]
    starred = [case.sentence for case in cases if case.parses == 0]
    for at in islice((n for n, e in enumerate(verdicts) if e.problem == "parsed"), _EXPLAINED):
        from snopar.analysis.causes.acceptance import reasons_accepted

        case = verdicts[at].case
        outcome = session.parse(case.sentence, net=SemanticNet(), brackets=case.brackets)
        reasons = reasons_accepted(session, outcome, good, starred)
        verdicts[at] = verdicts[at]._replace(reason=reasons[0] if reasons else None)
    return report._replace(verdicts=verdicts)
