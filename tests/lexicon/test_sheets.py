"""Word lists from spreadsheets: stray quotes, headings, and workbooks."""

import csv
import io
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from snopar.lexicon.entries import Entry
from snopar.text import limits
from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import encode
from snopar.text.source import read_source
from tests.lexicon.test_dictionaries import glossed, opened
from tests.lexicon.test_formats import facts, lexicon_of
from tests.making import write, zipped

STRAY = ['"', '5"', 'a "b" c', '"b" c', "plain"]


@pytest.mark.parametrize("delimiter", ["\t", ",", ";", ", "])
@given(cells=st.lists(st.tuples(*[st.sampled_from(STRAY)] * 2), min_size=2, max_size=4))
def test_stray_quotes_cost_no_row_and_no_cell(delimiter, cells):
    rows = [("word", "gloss", "note", "pos")]
    rows += [(f"w{number}", *pair, "N") for number, pair in enumerate(cells)]
    lexicon = lexicon_of("w.csv", "".join(delimiter.join(row) + "\n" for row in rows))
    assert [facts(lexicon, row[0]) for row in rows[1:]] == [
        [(word, "N", word, {"eng": gloss, "note": note})] for word, gloss, note, _ in rows[1:]
    ]


def test_quotes_as_words_and_an_unclosed_one_in_a_tab_separated_file():
    text = 'word\tpos\tgloss\n"\tP\topen\nbig\tA\t"large\nnail\tN\t5"\n"\tQ\tclose\n'
    assert glossed(lexicon_of("w.tsv", text)) == [
        '" P open',
        '" Q close',
        'big A "large',
        'nail N 5"',
    ]


@pytest.mark.parametrize("delimiter", "\t,;")
@pytest.mark.parametrize("gloss", ["one,\ntwo, three, four", '"a"\n"b"', "\nlate", ",", 'a,b,"c"'])
def test_cells_that_are_rightly_quoted_stay_whole(delimiter, gloss):
    text = io.StringIO()
    rows = [("word", "pos", "gloss"), ("a", "N", gloss), (",", "P", "comma")]
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
    lexicon = lexicon_of("w.csv", text.getvalue())
    assert glossed(lexicon) == [f"a N {' '.join(gloss.split())}", ", P comma"]
    assert not lexicon.diagnostics


@pytest.mark.parametrize(
    "text",
    [
        "FORM,PartOfSpeech,Translation\ngato,N,cat",
        "Lemma;word_class;Gloss (English)\ngato;N;cat",
        "Animals,,\nCollected in 2020,,\n,,\nHead word,POS,Definition,Gloss\ngato,N,cat,",
        "Headword (Spanish),Grammatical Info.,Glosses\ngato,N,cat",
        "Lexeme Form\tGrammatical Info.\tMeaning\ngato\tN\tcat",
    ],
)
def test_headings(text):
    lexicon = lexicon_of("w.csv", text)
    assert facts(lexicon, "gato") == [("gato", "N", "gato", {"eng": "cat"})]
    assert not lexicon.diagnostics


def test_stray_quotes_in_rows_that_lack_their_last_tabs():
    text = 'word|pos|gloss|a|b\nw|N|"big\nx|N|12"||\ny|"|"\n'.replace("|", "\t")
    assert glossed(lexicon_of("w.tsv", text)) == ['w N "big', 'x N 12"', 'y " "']


def test_a_ditto_mark_in_a_workbook_is_reported():
    session = opened("w.ods", ods([("word", "pos"), ("gato", "n"), ("perro", '"')]))
    assert [each.code for each in session.lexicon.diagnostics] == ["ditto"]


def xlsx(sheets, far_cell=None):
    from openpyxl import Workbook

    book, data = Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if far_cell:
        sheet[far_cell] = "x"
    book.save(data)
    return data.getvalue()


def ods(rows, row_attributes=""):
    space = "urn:oasis:names:tc:opendocument:xmlns"
    names = " ".join(f'xmlns:{each}="{space}:{each}:1.0"' for each in ("office", "table", "text"))
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    empty = '<table:table-cell table:number-columns-repeated="16000"/>'
    body = "".join(
        f"<table:table-row{row_attributes}>{''.join(map(cell.format, row))}{empty}"
        "</table:table-row>"
        for row in rows
    )
    body += f'<table:table-row table:number-rows-repeated="1048000">{empty}</table:table-row>'
    content = (
        f"<office:document-content {names}><office:body><office:spreadsheet>"
        f'<table:table table:name="Words">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    mimetype = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": mimetype, "META-INF/manifest.xml": "<a/>", "content.xml": content})


def test_every_sheet_with_a_header_is_read():
    sheets = {
        "About": [["Swahili words"]],
        "Nouns": [["Nouns"], [], [None, "Word", "POS", "Noun class"], [None, "kitabu", "n", 7]],
        "Verbs": [["Meaning", "Form", "Class"], ['to "read",\nstudy', "soma", "v"], ["", "ona"]],
    }
    session = opened("w.xlsx", xlsx(sheets))
    assert facts(session.lexicon, "kitabu") == [("kitabu", "n", "kitabu", {"noun_class": "7"})]
    assert glossed(session.lexicon)[1:] == ['soma v to "read", study']
    assert {str(each.place) for each in session.lexicon.diagnostics} == {
        "w.xlsx, sheet About",
        "w.xlsx, sheet Verbs, line 3",
    }


def test_a_workbook_is_never_written():
    data = ods([("word", "pos"), ("kitabu", "n")])
    session = opened("w.ods", data)
    assert session.parse("kitabu").ok and session.add_entry(Entry("mtoto", "n")).name == "w.lex"
    with pytest.raises(SnoparError, match="never"):
        session.lexicons[0].save(Path("w.ods").absolute())
    with pytest.raises(SnoparError, match="never"):
        encode("", session.lexicons[0].source.form)
    assert Path("w.ods").read_bytes() == data


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: zipped({"xl/workbook.xml": " " * 2_000_000}), "1 MB when it is unpacked"),
        (lambda: xlsx({"A": [["word"]]}, far_cell="XFD1048576"), "cells"),
        (lambda: xlsx({"A": [["x" * 30_000]] * 50}), "when it is unpacked"),
        (lambda: ods([("a", "b")], ' table:number-rows-repeated="999999999"'), "cells"),
        (lambda: ods([('<text:s text:c="999999999"/>',)]), "when it is unpacked"),
        (lambda: zipped({"xl/workbook.xml": "<not closed"}), "damaged"),
        (lambda: zipped({"xl/workbook.xml": "<a/>"})[:-30], "damaged"),
        (lambda: zipped({"word/document.xml": ""}), "a Word file"),
        (lambda: zipped({"Spanish.fwdata": ""}), "FieldWorks backup"),
    ],
)
def test_a_workbook_that_is_too_large_or_damaged_is_refused(monkeypatch, make, said):
    monkeypatch.setattr(limits, "FILE_BYTES", 1_000_000)
    with pytest.raises(SnoparError, match=said):
        read_source(Path(write("w.xlsx", make())))
