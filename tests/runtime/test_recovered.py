import runpy

import pytest

from snopar.runtime.recovered import recovered_sources
from tests.driving import ROOT
from tests.making import write

KEPT = [ROOT / "tests/kept" / name for name in ("compiled-sno.txt", "compiled-senses-sno.txt")]


@pytest.mark.parametrize("path", KEPT)
def test_an_earlier_release_s_module_backjumps_among_senses(path):
    program = runpy.run_path(str(path))["grammar"]
    assert program._tracking.__name__ == "tracking_machine"


def test_a_string_that_its_comment_would_shorten_is_not_recovered():
    text = KEPT[1].read_text()
    assert "\nS PARSE(NP())" in recovered_sources(str(KEPT[1]), ())[0].text
    assert recovered_sources(write("m.py", text.replace("m, 'AEIOU'", "m, 'AE  IOU'")), ()) == []
