import csv
import io
from pathlib import Path

import pytest

from pumpkit.formats.sheets import read_sheet
from pumpkit.formats.text_files import read_text

ROWS = [
    ["student", "language", "witness", "i"],
    ["Zoë", "{w in {0,1}* | #0(w) = #1(w)}", "0^p 1^p", "2"],
    ["Al", "@ww", "0^p", ""],
]
COLUMNS = ROWS[0][:3]


def saved(rows, delimiter=",", encoding="utf-8", before=""):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return (before + text.getvalue()).encode(encoding)


@pytest.mark.parametrize(
    "content",
    [
        saved(ROWS, encoding="utf-8-sig"),
        saved(ROWS, "\t", "utf-16"),
        saved(ROWS, ";", "cp1252", "sep=;\r\nHomework 3;;;\r\n\r\n"),
        saved([[" STUDENT", "Language ", "Witness:", "I", "Notes"], [], ROWS[1], [""] * 5, ROWS[2][:3]]),
        saved([row[::-1] for row in ROWS]).replace(b"\r\n", b"\r"),
    ],
    ids=range(5),
)
def test_sheets_as_spreadsheets_save_them(content):
    (path := Path("class.csv")).write_bytes(content)
    rows = read_sheet(read_text(path), path.name, COLUMNS)
    assert [[row.cells.get(name, "") for name in ROWS[0]] for row in rows] == ROWS[1:]


def test_a_bad_or_slow_row_does_not_affect_the_others(cli):
    lines = [
        "student,language,witness,i",
        "=cmd(),{a^n b^n},a^p b^p,2.00E+00",
        'quote,"{a^n b^n},a^p b^p,',
        "comma,{w in {a,b}* | |w| > 1},a^p,,",
        "slow,{a^n b^m | m does not divide n},a^(p!+1) b^(nextprime(p!+1)),",
        "file,secret.txt,a^p,",
        "syntax,{a^n b^n,a^p,",
        "down,{a^n b^m | n > m},a^(p+1) b^p,2",
        "again,{aⁿbᵐ : n>m},aᵖ⁺¹bᵖ,2",
    ]
    Path("class.csv").write_text("\n".join(lines), encoding="utf-8")
    data = cli("grade", "class.csv", "--timeout", "6", "--json", "--output", "marks.csv").json
    verdicts = [row["verdict"] for row in data["rows"]]
    assert verdicts == ["proved", "error", "error", "unknown", "error", "error", "wrong_i", "wrong_i"]
    assert data["summary"]["mistakes"] == {"wrong-direction": 2}
    assert Path("marks.csv").read_text(encoding="utf-8-sig").splitlines()[1].startswith("'=cmd(),proved,")


def test_a_sheet_without_its_columns_is_refused_and_never_overwritten(cli):
    Path("class.csv").write_text("student,answer\nAl,x\n")
    assert "“language” and “witness”" in cli("grade", "class.csv").err
    assert "would overwrite" in cli("grade", "class.csv", "--output", "class.csv").err


def test_a_folder_of_automata(cli):
    Path("hand-in").mkdir()
    cli("convert", "(0+1)*01", "--output", "hand-in/ada.jff")
    cli("convert", "0*01", "--to", "nfa", "--output", "hand-in/bob.jff")
    Path("hand-in/cy.jff").write_text("<structure>")
    rows = cli("grade", "hand-in", "--language", "@ends-in-01", "--json").json["rows"]
    expected = [("ada", "correct", None), ("bob", "wrong", "101"), ("cy", "error", None)]
    assert [(row["student"], row["verdict"], row.get("counterexample")) for row in rows] == expected
