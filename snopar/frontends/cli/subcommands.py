"""The subcommands, each a module of this package, and their exit codes."""

OK, FAILED, UNUSABLE = 0, 1, 2
SUBCOMMANDS = {
    "parse": "parse sentences",
    "check": "find and repair mistakes in grammars and lexicons",
    "test": "run suites of sentences",
    "suggest": "propose edits that mend the sentences of a suite",
    "diff": "find sentences on which two grammars differ",
    "generate": "make sentences that a grammar accepts",
    "draw": "draw a grammar's networks",
    "replay": "write a web page that steps through a parse",
    "web": "open the shell in a browser, or write it as a site",
    "compile": "turn a grammar into Python",
    "pack": "pack a lesson for students, with no solution inside",
    "grade": "mark many students' grammars",
}
