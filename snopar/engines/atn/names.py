"""Everything that compiled code may refer to, by name. A name once here must stay."""

from snopar.engines.atn.configuration import Aborted
from snopar.engines.atn.evaluation import EVAL
from snopar.engines.atn.functions import FUNCTIONS, added, has_any, overlaps
from snopar.engines.atn.network_forms import NETWORK_FORMS, base_node, bind, pattern, variable
from snopar.languages.lisp.functions import joined
from snopar.languages.lisp.values import NIL, Literal, T, key
from snopar.semantics.retrieval import Free

NAMES: dict[str, object] = {"NIL": NIL, "T": T}
NAMES |= {each.run.__name__: each.run for each in (FUNCTIONS | NETWORK_FORMS).values()}
NAMES |= {each.__name__: each for each in (Aborted, Free, Literal, added, has_any, overlaps)}
NAMES |= {each.__name__: each for each in (EVAL, base_node, bind, joined, key, pattern, variable)}
