"""Files that people offer as lexicons but that we do not read, each with what to do instead."""

import re

from snopar.text.source import Source

_SHEET = "Save its words as a sheet with the columns word and class."
_TEXT = "Load the dictionary that goes with it."
_KINDS = (
    (r"\A(?=\s*<)[^\0]*<ANNOTATION_DOCUMENT", "an ELAN transcription", _TEXT),
    (r"\A(?=\s*<)[^\0]*<interlinear-text", "a FieldWorks interlinear text", _TEXT),
    (r"\A(?=\s*<)[^\0]*<languageproject", "a FieldWorks project", "Export its lexicon as LIFT."),
    (r"\A(?=\s*<)[^\0]*<lift-ranges", "the list of ranges for a LIFT file", "Load the .lift file."),
    (r"\A(?=\s*<)[^\0]*<TEI\b", "a TEI document", _SHEET),
    (r"\A(?=\s*<)[^\0]*<office:document\b", "a flat OpenDocument file", "Save it as .ods or CSV."),
    (r"\A(?=\s*<)[^\0]*<Workbook\b", "an Excel 2003 XML file", "Save it as .xlsx or CSV."),
    (r"(?i)\A\s*<(?:!doctype html|html)", "a web page", _SHEET),
    (r"\A\s*<[?!A-Za-z][^\0]*>", "an XML file, but not LIFT", f"Export it as LIFT. Or: {_SHEET}"),
    (r'\A\s*(?:\[\s*)?\{\s*"|\A\s*\[\s*["\[]', "a JSON file", _SHEET),
    (r'\AFile type = "ooTextFile"', "a Praat file", _TEXT),
    (r"(?m)^\\(?:tx|t|mb) ", "a Toolbox interlinear text", _TEXT),
    (
        r"\A\\\+(?:DatabaseType|ShProjectSettings|LanguageEnc)",
        "a file of Toolbox's settings",
        _TEXT,
    ),
    (r"(?m)^(?:LEXICON Root|Multichar_Symbols)\b", "a lexc lexicon", _SHEET),
    (r"\A\d+ *\n(?:.*\n){0,50}?\S+/\w+", "a Hunspell spelling list, without classes", _SHEET),
    (r"\A(?:[^\W\d][\w'’-]* *\n+){5,}[\w'’-]*\s*\Z", "a list of words without classes", _SHEET),
)


def other_kind(source: Source) -> tuple[str, str] | None:
    """A message that names the file's kind, and advice. Ask only if no format recognises it."""
    for pattern, kind, advice in _KINDS:
        if re.search(pattern, source.sample):
            return f"{source.name} is {kind}, which SNOPAR cannot use as a lexicon.", advice
    return None
