import pytest

from tests.making import write


@pytest.mark.parametrize(("package", "start"), [("forest", "forest"), ("gb4e", "exe")])
def test_letters_beyond_ascii_bring_a_comment_on_the_preamble(snopar, package, start):
    write("g.lex", "".join(f"{word}= (N)(ENG x).\n" for word in ("ʔaŋθ", "dog", "कुत्ता")))
    arguments = "parse", "-g", write("g.cfg", "S -> N\n"), "--format", package
    ipa, plain, hindi = (snopar(*arguments, word).out for word in ("ʔaŋθ", "dog", "कुत्ता"))
    note, _, body = ipa.partition(f"\\begin{{{start}}}")
    assert all(said in note for said in ("XeLaTeX", "fontspec", "IPA", f"{{{package}}}"))
    assert all(line.startswith("%") for line in note.splitlines()) and "ʔaŋθ" in body
    assert plain.startswith("\\begin") and "your script" in hindi
