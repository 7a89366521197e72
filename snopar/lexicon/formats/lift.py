"""LIFT, the XML in which FieldWorks, WeSay and The Combine exchange dictionaries."""

import re
from collections.abc import Callable, Iterator
from itertools import starmap
from typing import TYPE_CHECKING

from snopar.lexicon.entries import FULL_FORM, GLOSS, Entry, Feature
from snopar.lexicon.formats.inflected_forms import features_of_label
from snopar.lexicon.formats.left_out import CIRCUMFIX, LeftOut
from snopar.lexicon.formats.variants import HOMOGRAPH, Article, Inflected, entries_of
from snopar.lexicon.formats.xml_files import BadXml, children, root_element
from snopar.lexicon.processes import processes_of
from snopar.lexicon.word_list import boundaries_of
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

NAME = "LIFT"
EXTENSIONS = (".lift",)
INHERITS = False
COMMENT = r"<!--.*?-->"
FOREIGN = True

# The marks that stand on each side of a form, by its morph type.
_BOUNDARIES = {
    "prefix": ("", "-"),
    "suffix": ("-", ""),
    "infix": ("-", "-"),
    "proclitic": ("", "="),
    "enclitic": ("=", ""),
    "prefixing interfix": ("", "-"),
    "suffixing interfix": ("-", ""),
    "infixing interfix": ("-", "-"),
}
_TO_MAIN_ENTRY = ("_component-lexeme", "main", "variant-of")
_NOT_FEATURES = re.compile(
    "(?i)morph-type|do-?not-?publish.*|semantic.?domain.*|anthro-code|status|flag-skip-.*"
)
_TRANSCRIPTION = re.compile(r"(?i)(?:^|[-_])(?:fon[a-z]+|ipa|etic|emic|phon[a-z]*)(?:$|[-_])")
_PIECE = 1 << 16
_FEATURE = r"([^\s:\[\]]+): ?(\[|[^\s:\[\]]+)|(\])"
_UNUSED = {name: name for name in ("example", "note", "pronunciation", "illustration")} | {
    "etymology": "etymological note",
    "field": "custom field",
    "relation": "cross-reference",
}


def recognise(source: Source) -> bool:
    root = root_element(source)
    return root == "lift" or (
        root == "" and bool(re.search(r"<(?:!DOCTYPE\s+)?lift\b", source.sample))
    )


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    articles: list[Article] = []
    by_id: dict[str, list[Article]] = {}
    left_out = LeftOut(source, "record")

    def take(element: "Element", line: int) -> None:
        if element.get("dateDeleted"):
            left_out.passed_over["deleted record"] += 1
        else:
            article, sense_ids = _article(element, line)
            for kind in _unused(element):
                left_out.passed_over[kind] += 1
            if _morph_type(element) == "circumfix":
                left_out.add(CIRCUMFIX, line, article.senses[0].word)
            articles.append(article)
            for name, sense in zip(sense_ids, article.senses, strict=False):
                if name:
                    by_id[name] = [article._replace(senses=[sense])]
            by_id[element.get("id", "")] = by_id[element.get("guid", "")] = [article]

    problems = _for_each_entry(source, take)
    entries = _with_short_names(list(entries_of(articles, lambda n: by_id.get(n, ()), left_out)))
    return entries, [*problems, *left_out.warnings()]


def _for_each_entry(source: Source, take: Callable[["Element", int], None]) -> list[Diagnostic]:
    if (root := root_element(source)) not in ("lift", "", None):
        message, advice = f"This is <{root}> and not <lift>.", "Export the dictionary as LIFT."
        return [source.problem(0, 1, "bad-entry", message, advice)]
    pieces = (source.plain[at : at + _PIECE] for at in range(0, len(source.plain), _PIECE))
    try:
        for element, line in children(pieces, "lift"):
            if element.tag == "entry":
                take(element, line)
    except BadXml as bad:
        at, advice = (
            source.offset(bad.line, bad.column + 1),
            f"Nothing after it is read. {bad.advice}",
        )
        return [source.problem(at, at + 1, "bad-entry", bad.message, advice)]
    return []


def _article(entry: "Element", line: int) -> tuple[Article, list[str]]:
    """An entry as an article, with the id of each of its senses."""
    kind = _morph_type(entry)
    forms = [*_marked(entry.find("lexical-unit"), kind), *_marked(entry.find("citation"), kind)]
    inflected: list[Inflected] = []
    for variant in entry.findall("variant"):
        spellings = _marked(variant, _morph_type(variant) or kind)
        if label := _inflection(variant):
            inflected += (Inflected(each, label) for each in spellings)
        else:
            forms += spellings
    for field in filter(_is_inflected_form, entry.findall("field")):
        inflected += (Inflected(each, field.get("type", "")) for each in _forms(field))
    relations = _to_main_entries(entry)
    # FieldWorks gives an affix the class of its host, so only this tells the two apart.
    own = {"morph-type": kind * (kind in _BOUNDARIES), HOMOGRAPH: entry.get("order", "")}
    own["variant-type"] = next((_trait(each, "variant-type") or "" for each in relations), "")
    own |= _infix_place(entry) if kind == "infix" else {}
    shared = _traits(entry) | {name: value for name, value in own.items() if value}
    # An affix that attaches to any class has none, so its morph type serves.
    category = kind if kind in _BOUNDARIES and not relations else ""
    blank = Entry(forms[0] if forms else "", category, "", (), line, line, FULL_FORM)
    senses = [each for sense in entry.findall("sense") for each in _senses(sense, blank, shared)]
    senses = senses or [("", blank._replace(features=tuple(starmap(Feature, shared.items()))))]
    mains = [relation.get("ref", "") for relation in relations]
    label = next(filter(None, map(_inflection, relations)), "")
    article = Article([sense for _, sense in senses], forms[1:], mains, inflected, label)
    return article, [name for name, _ in senses]


def _infix_place(entry: "Element") -> dict[str, str]:
    """FieldWorks gives it as an environment, such as `/ # [C] [V] _` or `/ _ [V] [C] #`."""
    for trait in entry.iter("trait"):
        text = re.sub(r"[\s/\[\]]", "", trait.get("value", ""))
        if found := re.fullmatch("#([CV]+)_[CV]*|[CV]*_([CV]+)#", text):
            return {"AFTER": found[1]} if found[1] else {"BEFORE": found[2]}
    return {}


def _inflection(variant: "Element") -> str:
    """The label of an inflected form, such as Plural; nothing for a mere other spelling."""
    labels = (_trait(variant, name) or "" for name in ("variant-type", "paradigm"))
    return next((each for each in labels if features_of_label(each) or "nflect" in each), "")


def _is_inflected_form(field: "Element") -> bool:
    return bool(
        re.fullmatch(r"(?i)(?:plural|singular|dual|past)(?:\W?form)?", field.get("type", ""))
    )


def _unused(entry: "Element") -> Iterator[str]:
    for each in entry.iter():
        if each.tag == "sense" and len(each) > 2 and (glosses := each.findall("gloss")):
            languages = {gloss.get("lang") for gloss in glosses}
            yield from ["further translation"] * (
                len(languages) - 1 + len(each.findall("definition"))
            )
        elif each.tag in _UNUSED:
            is_read = each.tag == "relation" and each.get("type", "").lower() in _TO_MAIN_ENTRY
            if not (is_read or (each.tag == "field" and _is_inflected_form(each))):
                yield _UNUSED[each.tag]


def _with_short_names(entries: list[Entry]) -> list[Entry]:
    """nagr.num is also num, unless the class has several such, as in sbj.num and obj.num."""
    paths: dict[tuple[str, str], set[str]] = {}
    for entry in entries:
        for name, _ in entry.features:
            if "." in name:
                paths.setdefault((entry.category, name.rpartition(".")[2]), set()).add(name)

    def short(entry: Entry) -> Iterator[Feature]:
        names = {name for name, _ in entry.features}
        for name, value in entry.features:
            last = name.rpartition(".")[2]
            if last not in names and len(paths[entry.category, last]) == 1:
                yield Feature(last, value)

    return [e._replace(features=(*e.features, *short(e))) for e in entries] if paths else entries


def _senses(sense: "Element", above: Entry, traits: dict[str, str]) -> Iterator[tuple[str, Entry]]:
    """A sense and its subsenses, which have its class and traits unless they give their own."""
    info = sense.find("grammatical-info")
    category = " ".join(info.get("value", "").split()) if info is not None else ""
    traits = traits | _traits(info) | _traits(sense)
    glosses = _glosses(sense)
    features = [Feature(GLOSS, gloss) for gloss in glosses[:1]]
    features += [Feature(name, value) for name, value in traits.items()]
    category = category or above.category
    entry = Entry(above.word, category, "", tuple(features), *above[4:7], glosses[1:])
    subsenses = sense.findall("subsense")
    if glosses or not subsenses:
        yield sense.get("id", ""), entry
    for subsense in subsenses:
        yield from _senses(subsense, entry, traits)


def _text(form: "Element") -> str:
    text = form.find("text")
    return " ".join("".join((form if text is None else text).itertext()).split())


def _forms(holder: "Element | None") -> list[str]:
    """In each writing system, the spelling before any transcription. Sound files are no forms."""
    if holder is None:
        return []
    forms = holder.findall("form")
    if forms[1:]:
        forms.sort(key=lambda form: bool(_TRANSCRIPTION.search(form.get("lang", ""))))
    return [
        text for form in forms if "-audio" not in form.get("lang", "") and (text := _text(form))
    ]


def _glosses(sense: "Element") -> tuple[str, ...]:
    """The English glosses, else definitions; failing both, those of the first language."""
    # A path such as definition/form would be several times slower.
    others = (
        [form for holder in sense.findall(tag) for form in holder.findall("form")]
        for tag in ("definition", "reversal")
    )
    kinds = filter(None, [sense.findall("gloss"), *others])
    texts = [[(each.get("lang", ""), _text(each)) for each in kind] for kind in kinds]
    languages = [language for kind in texts for language, text in kind if text]
    english = [each for each in languages if each.lower().partition("-")[0] in ("en", "eng")]
    for language in (english or languages)[:1]:
        for kind in texts:
            parts = (part for each, text in kind if each == language for part in text.split("; "))
            if found := tuple(filter(None, map(str.strip, parts))):
                return found
    return ()


def _trait(holder: "Element", name: str) -> str | None:
    for trait in holder.findall("trait"):
        if trait.get("name") == name:
            return trait.get("value", "")
    return None


def _morph_type(holder: "Element") -> str:
    return (_trait(holder, "morph-type") or "").lower()


def _marked(holder: "Element | None", morph_type: str) -> Iterator[str]:
    """FieldWorks puts a star before a bound stem, and lets a plain clitic lean either way."""
    left, right = _BOUNDARIES.get(morph_type, ("", ""))
    for form in _forms(holder):
        if not morph_type and form.isalpha():
            yield form
        elif morph_type == "infix":  # It may also stand between two other pieces.
            yield from (f"-{form.strip('-<>')}-", f"<{form.strip('-<>')}>")
        elif any(boundaries_of(form)) or processes_of(form):
            yield form
        elif copy := re.fullmatch(r"(?:\[[CV](?:\^\d)?\])+|\[\.\.\.\]", form):
            template = re.sub("[^CV]", "", copy[0]) or "RED"  # FieldWorks' patterns of copying.
            yield f"~{template}" if left else f"{template}~"
        elif morph_type == "clitic":
            yield from (form, f"={form}", f"{form}=")
        else:
            yield left + (form.lstrip("*") if morph_type.startswith("bound") else form) + right


def _traits(holder: "Element | None") -> dict[str, str]:
    """FieldWorks writes several features in one trait, as `{nagr}[nagr:[gen:f num:sg]]`."""
    found: dict[str, str] = {}
    for trait in () if holder is None else holder.findall("trait"):
        name, value = "_".join(trait.get("name", "").split()), trait.get("value", "").strip()
        if name.endswith("inflection-feature") and "[" in value:
            found.update(_feature_structure(value))
        elif name and value and not _NOT_FEATURES.fullmatch(name):
            found[name] = f"{found[name]}; {value}" if name in found else value
    return found


def _feature_structure(text: str) -> Iterator[tuple[str, str]]:
    """Each value with its path: `[sbj:[num:sg]]` gives sbj.num."""
    path: list[str] = []
    for name, value, closing in re.findall(_FEATURE, re.sub(r"\{[^{}]*\}", "", text)):
        if closing:
            del path[-1:]
        elif value == "[":
            path.append(name)
        else:
            yield ".".join([*path, name]), value


def _to_main_entries(entry: "Element") -> list["Element"]:
    """A compound or derived word also points to its parts, but is no variant of them."""
    found = []
    for relation in entry.findall("relation"):
        kind = relation.get("type", "").lower()
        compound = _trait(relation, "complex-form-type") is not None or (
            kind == "_component-lexeme" and entry.find("sense") is not None
        )
        variant = _trait(relation, "variant-type") is not None
        if kind in _TO_MAIN_ENTRY and relation.get("ref") and (variant or not compound):
            found.append(relation)
    return found
