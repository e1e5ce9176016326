//! Lines, JSON lines and tables, and the flat table of readings.

use pretty_assertions::assert_eq;

use crate::{Desk, objects, pipe, pointed_at, sentences};

#[test]
fn no_sentence_or_word_runs_into_the_next_record() {
    for (options, records) in [
        ("--input lines", "naše společ-\nnost\n"),
        ("--column text", "text\nnaše společ-\nnost\n"),
        ("--field t", "{\"t\":\"naše společ-\\n\"}\n{\"t\":\"nost\"}"),
    ] {
        assert_eq!(sentences(options, records), "naše společ - | nost");
    }
    assert_eq!(
        pipe("lemmatize --input lines", "psy\n\nkočkou").clean(),
        "pes\n\nkočka\n"
    );
}

#[test]
fn offsets_point_into_the_file_and_tokens_name_their_record() {
    let table = "id;text\r\nž;\"Řekl \"\"ano\"\"\r\nvčera\"\r\n\r\n2;psům\r\n";
    assert_eq!(
        pointed_at("--column text", table),
        "Řekl|\"|ano|\"|včera|psům"
    );
    let tokens = objects(&pipe("analyze --output jsonl --column text", table).clean());
    assert_eq!([&tokens[4]["record"], &tokens[5]["record"]], [1, 2]);
    let json = r#"{"ž":[{"t":1}], "a": {"t": "d\u011bti\n\"\ud83d\ude00"}}"#;
    assert_eq!(
        pointed_at("--field a.t", json),
        r#"d\u011bti|\"|\ud83d\ude00"#
    );
}

#[test]
fn a_table_comes_back_with_its_lemmas() {
    let table = "Přehled,,\r\nid,text,cena\r\n007,\"ženy,\npsy\",1.50\r\n,,\r\n2,=kočkou\r\n";
    assert_eq!(
        pipe("lemmatize --column text", table).clean(),
        "Přehled,,\r\nid,text,cena\r\n007,\"žena , pes\",1.50\r\n,,\r\n2,'= kočka\r\n"
    );
    assert_eq!(
        pipe("lemmatize --column TEXT --into l", table).clean(),
        "Přehled,,\r\nid,text,cena,l\r\n007,\"ženy,\npsy\",1.50,\"žena , pes\"\r\n,,,\r\n2,=kočkou,,'= kočka\r\n"
    );
    let again = pipe("lemmatize --column text --into l", "l;text\nx;ženy\n");
    assert_eq!(
        again.saying(0, &["`l` is there already"]),
        "l;text\nžena;ženy\n"
    );
}

#[test]
fn json_lines_come_back_as_they_were_written() {
    let lines = "{\"id\": 1.50, \"t\": \"d\\u011bti \\\"\" }\r\n\n{\"t\":null}";
    assert_eq!(
        pipe("lemmatize --field t --into l", lines).clean(),
        "{\"id\": 1.50, \"t\": \"d\\u011bti \\\"\",\"l\":\"dítě \\\"\" }\r\n\n{\"t\":null,\"l\":null}"
    );
    assert_eq!(
        pipe("lemmatize --field t", lines).clean(),
        "{\"id\": 1.50, \"t\": \"dítě \\\"\" }\r\n\n{\"t\":null}"
    );
}

#[test]
fn a_bad_record_is_copied_and_reported() {
    let lines = "{\"txet\":\"psy\"}\n{\"text\":\n[1]\n{\"text\":5}\n{\"text\":\"ženy\"}\n";
    let said = [
        ":1:1",
        "did you mean `txet`",
        ":2:1",
        "not valid JSON",
        "not a JSON object",
        "not a string",
    ];
    let run = pipe("lemmatize --field text", lines);
    assert_eq!(run.saying(1, &said), lines.replace("ženy", "žena"));

    let long = "ž".repeat(3 << 20);
    let table = format!("id;text\n1;\"psy\n2;{long}\n3;ženy\n");
    let run = pipe("lemmatize --column text", &table);
    assert!(
        run.saying(1, &[":2:1", "never closed", ":3:1", "4 MB"]) == table.replace("ženy", "žena")
    );

    let damaged = ["id;text\n1;ženy a děti\n2;p".as_bytes(), b"\xFF\n3;psy\n"].concat();
    let run = pipe("lemmatize --column text", damaged);
    assert_eq!(
        run.saying(1, &[":3:4"]),
        "id;text\n1;žena a dítě\n2;p\u{FFFD}\n3;pes\n"
    );
}

#[test]
fn a_missing_name_is_answered_with_those_that_there_are() {
    for (options, input, said) in [
        (
            "--column recnze",
            "id;recenze\n1;psy, kočky\n",
            "did you mean `recenze`?",
        ),
        (
            "--input csv",
            "id,text\n1,psy\n",
            "expected one of: id, text",
        ),
        (
            "--input jsonl",
            "{\"id\":1,\"text\":\"psy\"}",
            "expected one of: id, text",
        ),
        ("--field text", "[\n{\"text\":\"psy\"}\n]", "jq"),
        ("--field text", "# Příspěvky\n\nze září\n", "not JSON lines"),
    ] {
        assert_eq!(
            pipe(&format!("lemmatize {options}"), input).saying(1, &[said]),
            ""
        );
    }
    pipe("lemmatize --into l", "").saying(2, &["--column or --field"]);
}

#[test]
fn a_lone_column_is_not_split_at_a_comma() {
    for (options, table, expected) in [
        (
            "1",
            "jméno\nNovák, Jan\nMalá, Eva\n",
            "jméno\nNováku, Jane\nMalá, Evo\n",
        ),
        ("1", "Novák, Jan\nMalá, Eva\n", "Nováku, Jane\nMalá, Evo\n"),
        (
            "jméno --into o",
            "jméno\nNovák, Jan\n",
            "jméno;o\nNovák, Jan;Nováku, Jane\n",
        ),
        ("2 --no-header", "1, Novák\n", "1, Nováku\n"),
    ] {
        let run = pipe(&format!("inflect --case 5 --column {options}"), table);
        assert_eq!(run.saying(0, &[]), expected);
    }
}

#[test]
fn tables_with_the_same_columns_come_back_as_one() {
    let desk = Desk::with(&[
        ("a.csv", "id;text\n1;psy"),
        ("b.csv", "text\npsy\n"),
        ("c.csv", "id;text\n2;ženy\n"),
    ]);
    let run = desk.run("lemmatize -f . --column text");
    assert_eq!(
        run.saying(1, &["b.csv: error"]),
        "\u{FEFF}id;text\n1;pes\n2;žena\n"
    );
}

#[test]
fn a_long_table_is_the_same_on_any_number_of_threads() {
    let rows = |text: &str| String::from_iter((0..20_000).map(|id| format!("{id};\"{text}\"\n")));
    let table = format!("id;text\n{}", rows("se\nženami"));
    let run = |threads| {
        pipe(
            &format!("lemmatize --column text --threads {threads}"),
            &table,
        )
        .clean()
    };
    let alone = run(1);
    assert!(alone.ends_with("\n19999;\"se žena\"\n") && alone.lines().count() == 20_001);
    assert!(alone == run(4));
}

#[test]
fn rows_tell_the_gender_of_a_name() {
    let table = "jméno;příjmení;pohlaví\nDagmar;Kovář;žena\nSaša;Kučera;M\nEva;Svoboda;?\n";
    let command = "inflect --case 5 --as person --column příjmení --into o";
    let run = pipe(
        &format!("{command} --gender-column pohlaví --given-name-column 1"),
        table,
    );
    assert_eq!(
        run.clean(),
        "jméno;příjmení;pohlaví;o\nDagmar;Kovář;žena;Kovář\nSaša;Kučera;M;Kučero\nEva;Svoboda;?;Svoboda\n"
    );
    assert_eq!(
        pipe(command, table)
            .stderr
            .matches("--gender-column")
            .count(),
        1
    );
    pipe(command, "jméno;příjmení\nEva;Malá\n").saying(0, &["`jméno`", "--given-name-column"]);
    pipe(&format!("{command} --gender-column pohlavi"), table).saying(1, &["mean `pohlaví`"]);
    pipe(
        "inflect --case 6 --as place --column obec",
        "obec;pohlaví\nBrno;F\n",
    )
    .clean();
}

#[test]
fn an_ascii_table_that_gains_accents_gets_a_byte_order_mark() {
    let greeted = |table: &str| pipe("inflect --case 5 --column name", table).clean();
    assert_eq!(greeted("name\nPetr\n"), "\u{FEFF}name\nPetře\n");
    assert_eq!(greeted("name\nJan\n"), "name\nJane\n");
    assert_eq!(greeted("name\nPetr\nAleš\n"), "name\nPetře\nAleši\n");
}

#[test]
fn csv_output_has_a_row_for_each_reading_and_no_formula() {
    let output = pipe(
        "analyze --output csv --input lines",
        "\nmatce, =\nbrkotkami",
    )
    .clean();
    let rows = Vec::from_iter(output.lines());
    let expected = [
        "\u{FEFF}file,record,sentence,start,end,form,lemma,tag,upos,features,confidence,guess",
        "<stdin>,2,1,1,6,matce,matka,NNFS3-----A----,NOUN,Case=Dat|Gender=Fem|Number=Sing,,FALSE",
        "<stdin>,2,1,1,6,matce,matka,NNFS6-----A----,NOUN,Case=Loc|Gender=Fem|Number=Sing,,FALSE",
        "<stdin>,2,1,6,7,\",\",\",\",Z:-------------,PUNCT,,,FALSE",
    ];
    assert_eq!(rows[..4], expected);
    assert!(rows[4].starts_with("<stdin>,2,1,8,9,'=,'=,"), "{}", rows[4]);
    assert!(rows[5].starts_with("<stdin>,3,2,10,19,brkotkami,") && rows[5].ends_with(",TRUE"));
}

#[test]
fn a_stop_word_leaves_no_space_behind_in_any_input() {
    for (options, input, keys) in [
        (
            "--input text",
            "o doručení a psech\nv Brně, a\n",
            "doručit pes\nBrno ,\n",
        ),
        ("--input lines", "a o\no doručení a\n", "\ndoručit\n"),
        ("--input vertical", "o\ndoručení\no\n", "\ndoručit\n\n"),
        (
            "--field t",
            "{\"t\":\"o doručení v Brně\"}",
            "{\"t\":\"doručit Brno\"}",
        ),
    ] {
        let run = pipe(
            &format!("lemmatize --derivation stem --no-stop-words {options}"),
            input,
        );
        assert_eq!(run.clean(), keys);
    }
}
