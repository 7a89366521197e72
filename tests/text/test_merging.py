import pytest

from snopar.text.merging import merge


@pytest.mark.parametrize(
    ("ours", "theirs", "merged", "clashed"),
    [
        ("a b c x", "a b c y", "a b c x y", False),
        ("A b c", "a b C", "A b C", False),
        ("a c", "a b c d", "a c d", False),
        ("a x b c", "a B c", "a x B c", False),
        ("a B c", "a B c", "a B c", False),
        ("a X c z", "a Y c", "a Y c z", True),
    ],
)
def test_both_sides_edits_are_kept_unless_they_clash(ours, theirs, merged, clashed):
    base, ours, theirs, merged = (
        x.replace(" ", "\n") + "\n" for x in ("a b c", ours, theirs, merged)
    )
    assert merge(base, ours, theirs) == (merged, clashed)
