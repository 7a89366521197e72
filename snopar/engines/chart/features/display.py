"""Frozen values as text, in NLTK's notation with as little punctuation as will do."""

import re
from collections import Counter

from snopar.engines.chart.features.values import NAME, PLAIN, SLASH, Frozen, Path, Tag, tag_of
from snopar.semantics import logic

_BARE = re.compile(r"(?!(?:None|True|False)$)[^\W\d]\w*")
_MARKS = {Tag.TUPLE: "(,)", Tag.SET: "{,}", Tag.CONCATENATION: "(+)", Tag.UNION: "{+}"}


def path_text(path: Path) -> str:
    """Such as `AGR.NUM`."""
    return ".".join({NAME: "category", SLASH: "slash"}.get(name, name) for name in path)


def value_text(frozen: Frozen, gap: str = " ") -> str:
    """A value as text, with `gap` after commas. Features that are lone variables are left out."""
    return _Writer(frozen, gap).text(frozen, [])


class _Writer:
    def __init__(self, whole: Frozen, gap: str) -> None:
        self.comma = "," + gap
        self.uses: Counter[Frozen] = Counter()
        pending: list[Frozen] = [whole]
        for each in pending:
            tag = tag_of(each)
            if tag is Tag.VARIABLE or tag is Tag.SHARED:
                self.uses[each] += 1
            elif tag is not None:
                pending += each[{Tag.FEATURES: 3, Tag.FORMULA: 2}.get(tag, 1) :]
        self.shared = sorted(each[1] for each in self.uses if each[0] is Tag.SHARED)

    def text(self, frozen: Frozen, met: list[Frozen]) -> str:
        """`met` holds the structures so far, since a shared one is known by its number."""
        tag = tag_of(frozen)
        if tag is None:
            plain = not isinstance(frozen, str) or _BARE.fullmatch(frozen)
            return str(frozen) if plain else repr(frozen)
        if tag is Tag.FEATURES:
            return self._features(frozen, met)
        if tag is Tag.SHARED:
            return f"->({self.shared.index(frozen[1]) + 1})"
        if tag is Tag.VARIABLE:
            return str(frozen[1])
        if tag is Tag.FORMULA:
            return f"<{logic.text_of(frozen[1])}>"
        opening, mark, closing = tuple(_MARKS[tag])
        members = (self.text(each, []) for each in frozen[1:])
        return opening + (self.comma if mark == "," else mark).join(members) + closing

    def _features(self, frozen: Frozen, met: list[Frozen]) -> str:
        number = len(met)
        met.append(frozen)
        tag = f"({self.shared.index(number) + 1})" if number in self.shared else ""
        texts = {
            name: (value, self.text(value, met))
            for name, value in zip(frozen[2], frozen[3:], strict=True)
        }
        if frozen[1] > PLAIN:
            return f"{tag}[{self.comma.join(texts[str(n)][1] for n in range(frozen[1]))}]"
        name, slash = texts.pop(NAME, ("", "")), texts.pop(SLASH, None)
        pairs = [
            "-+"[value] + feature
            if isinstance(value, bool)
            else feature + "=" * (tag_of(value) is not Tag.SHARED) + text
            for feature, (value, text) in texts.items()
            if tag_of(value) is not Tag.VARIABLE or self.uses[value] > 1
        ]
        head = name[0] if isinstance(name[0], str) else name[1]
        inside = f"[{self.comma.join(pairs)}]" if pairs or not head else ""
        return tag + head + inside + (f"/{slash[1]}" if slash else "")
