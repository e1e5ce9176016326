//! Inflecting lists and the columns of tables.

use pretty_assertions::assert_eq;
use tvar::Analyzer;
use tvar::chunk::{Case, Inflector, Request};
use tvar::formats::{PhraseOutput, PhraseWriter, Sink, Source, TableColumn};

/// The output, and the notices on a line each.
fn answered(input: &[u8], column: Option<TableColumn>, request: &Request) -> (String, String) {
    let inflector = Inflector::of(&Analyzer::czech()).unwrap();
    let request = inflector.prepare(request).unwrap();
    let writer = PhraseWriter::new(&request, PhraseOutput::Text);
    let mut out = Vec::new();
    let mut notices = Vec::new();
    let source = Source::new("list", input);
    let sink = Sink::new(&mut out, |notice| notices.push(notice.to_string()));
    let written = match column {
        Some(column) => writer.write_column(source, &column, sink),
        None => writer.write_all(source, sink),
    };
    written.unwrap();
    (String::from_utf8(out).unwrap(), notices.join("\n"))
}

fn greeted(table: impl AsRef<[u8]>, column: &str) -> (String, String) {
    answered(
        table.as_ref(),
        column.parse().ok(),
        &Request::new().case(Case::Vocative),
    )
}

#[test]
fn only_the_column_changes() {
    for table in [
        "id;jméno\n1;Jan Novák\n",
        "id,Jméno,dluh\r\n\"007\",Jan Novák,\"1,5\"\r\n\r\n,,\r\n",
        "id\tjméno\tdluh\n1\tJan Novák\t1,5",
        "id|jméno\n1|Jan Novák\n",
        "sep=:\nid:jméno\n1,2;3:Jan Novák\n",
        "Zákazníci, leden;;\n;;\npoznámka; jméno ;pes\n\"a;\"\"b\"\"\nc\";\"Jan Novák\";Alík\n",
        "součet;jméno;cena\n=1+1;Jan Novák;2,5\n",
        "\u{FEFF}id;jméno\n1;Jan Novák\n",
    ] {
        for column in ["jméno", "2"] {
            let expected = table.replace("Jan Novák", "Jane Nováku");
            assert_eq!(
                greeted(table, column),
                (expected, String::new()),
                "{column}"
            );
        }
    }
}

#[test]
fn a_lone_column_may_hold_commas() {
    let table = "jméno\nNovák, Jan\nMalá, Eva\n";
    assert_eq!(
        greeted(table, "jméno").0,
        "jméno\nNováku, Jane\nMalá, Evo\n"
    );
}

#[test]
fn a_legacy_encoding_becomes_marked_utf8() {
    let (out, notices) = greeted(b"jm\xe9no;id\nJan \x8a\xedma;1\n", "jméno");
    assert_eq!(out, "\u{FEFF}jméno;id\nJane Šímo;1\n");
    assert_eq!(notices, "list is not UTF-8 and was read as windows-1250");
}

#[test]
fn a_guess_about_the_header_is_told_and_can_be_overruled() {
    let (out, notices) = greeted("Jan;Novák\nPetr;Svoboda\n", "1");
    assert_eq!(out, "Jane;Novák\nPetře;Svoboda\n");
    assert!(
        notices.contains("line 1: this row is taken for data"),
        "{notices}"
    );
    let table = "Host;Pokoj\nPetr;12\n";
    let (out, notices) = greeted(table, "1");
    assert_eq!(out, "\u{FEFF}Host;Pokoj\nPetře;12\n");
    assert!(
        notices.contains("line 1: this row is taken for a header"),
        "{notices}"
    );
    let column = TableColumn::numbered(1).with_header(false);
    let (out, _) = answered(table.as_bytes(), Some(column), &Request::new().case("5"));
    assert_eq!(out, "\u{FEFF}Hoste;Pokoj\nPetře;12\n");
}

#[test]
fn a_cell_never_becomes_a_formula_or_two_cells() {
    let counted = |count: &str| {
        let column = TableColumn::named("název");
        answered(
            "id,název\n1,stupeň\n".as_bytes(),
            Some(column),
            &Request::new().count(count),
        )
        .0
    };
    assert_eq!(counted("-5"), "id,název\n1,'-5 stupňů\n");
    assert_eq!(counted("1,5"), "id,název\n1,\"1,5 stupně\"\n");
}

#[test]
fn a_row_that_cannot_be_trusted_is_copied_and_reported() {
    let table = "id;jméno\n1;=Jan\n2\n3;Jan;Novák\n\"4;Jan\n5;Eva\n";
    let (out, notices) = greeted(table, "jméno");
    assert_eq!(out, table.replace("Eva", "Evo"));
    let expected = [
        "list, line 2: the cell is a formula",
        "list, line 3: the row ends before the column",
        "list, line 4: the row has more cells than the first, so its columns may have slipped",
        "list, line 5: a quote in this row is never closed",
    ];
    assert_eq!(notices, expected.join("\n"));
}

#[test]
fn a_table_that_cannot_be_used_gives_no_output() {
    for (table, column, cause) in [
        (
            "id;jméno\n1;Jan\n",
            "obec",
            "the table has no column `obec`; this row has 2",
        ),
        ("id;jméno\n1;Jan\n", "3", "the table has no column 3"),
        ("id;jméno\n1;Jan\n", "0", "the table has no column 0"),
        (
            "jméno;Jméno\nJan;Jan\n",
            "jméno",
            "several columns are named `jméno`",
        ),
        ("", "1", "the table is empty"),
    ] {
        let (out, notices) = greeted(table, column);
        assert_eq!(out, "");
        assert!(notices.contains(cause), "{notices}");
    }
}

#[test]
fn a_table_given_as_a_list_gets_a_warning() {
    let is_warned = |list: &str| {
        let (_, notices) = answered(list.as_bytes(), None, &Request::new().case("5"));
        notices.contains("looks like a table")
    };
    for table in [
        "Jan;Novák\n",
        "Jan,Novák\n",
        "Seznam\nJan\tNovák\n",
        "Jméno\nJan\n",
    ] {
        assert!(is_warned(table), "{table}");
    }
    for list in ["Novák, Jan\n", "1,5 litru\n", "jméno\n"] {
        assert!(!is_warned(list), "{list}");
    }
}
