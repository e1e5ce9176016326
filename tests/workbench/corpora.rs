//! `tvar induce` and `tvar eval`.

use pretty_assertions::assert_eq;

use crate::{Desk, assert_has};

const INDUCED: &str = "# tvar lexicon 1\nbanka\tlipa\nvlajka\tlipa\tfleeting-e\n";

#[test]
fn a_word_list_gives_few_entries_and_a_report_of_the_rest() {
    let desk = Desk::with_tiny_language();
    let known = "lipa lipy lipe lip lipam matka matky matce matek matkam";
    let new = "vlajka vlajky vlajce vlajek vlajkam banka banky bance bank bankam ahoj";
    desk.write("words.txt", format!("{known} {new}").replace(' ', "\t5\n"));
    let run = desk.run("induce words.txt --data data --unexplained rest.txt");
    assert_eq!(
        (run.out.as_str(), desk.read("rest.txt").as_str()),
        (INDUCED, "ahoj\n")
    );
    desk.write("bad.txt", "matka\tn/a\nlipa\t1,234\n");
    assert_eq!(
        desk.run("induce bad.txt --data data")
            .err
            .matches("error: expected one word")
            .count(),
        2
    );
    assert_has(&run.err, "2 lines; 1 of 21 forms stay unexplained: ahoj");
}

#[test]
fn a_few_forms_are_evidence_enough_with_or_without_the_lemma() {
    let words = "brkotovat brkotuje brkotuji brkotoval brkotovala brkotují brkotování \
                 krindžový krindžová krindžového krindžovou krindžových \
                 vrkotkou vrkotce vrkotek vrkotkami škrundlíkem";
    let run = Desk::new().run_with("induce -", &words.replace(' ', "\n"));
    let lines = run.out.lines().skip(1);
    let starts: Vec<Vec<&str>> = lines
        .map(|line| line.split('\t').take(2).collect())
        .collect();
    assert_eq!(
        starts,
        [
            ["brkotovat", "kupovat"],
            ["krindžový", "mladý"],
            ["vrkotka", "žena"]
        ]
    );
}

#[test]
fn counts_are_read_as_meant_or_refused_with_the_cause() {
    let desk = Desk::with_tiny_language();
    let classes = |list: &str| desk.run_with("induce - --frequencies --data data", list);
    let plain = classes("matka 1200\nother 40000000\n").out;
    assert_has(&plain, "matka\tN\t9");
    for list in [
        "matka\t1 200\nother\t40 000 000\n",
        "1\u{A0}200;matka\n40\u{202F}000\u{202F}000;other\n",
        "count\tword\n1200\tmatka\n40000000\tother\n",
        "matka,1 200\nother,40000000\n",
        "matka 1.200\nother 40000.0\n",
    ] {
        assert_eq!(classes(list).out, plain, "{list}");
    }
    for (list, cause) in [
        (
            "matka\t1.200\nlipa\t7\n",
            "<stdin>:1:1: error: the dot in `1.200` may mark thousands",
        ),
        ("slovo\tpočet\nmatka\t7\n", "this looks like a header"),
        ("matka 1 200\n", "in a column of its own"),
    ] {
        let run = classes(list);
        assert_eq!(run.code, 1, "{list}");
        assert_has(&run.err, cause);
    }
}

#[test]
fn a_dash_is_never_the_name_of_a_file() {
    let desk = Desk::with_tiny_language();
    let gold = "1\tmatce\tmatka\t_\tNS3\t_\t_\t_\t_\t_\n";
    assert_has(
        &desk.run_with("eval - --data data", gold).out,
        "<stdin>\t1\t100.00",
    );
    for line in [
        "compile -o -",
        "induce - --unexplained -",
        "induce - --counts -",
    ] {
        assert_eq!(desk.run(&format!("{line} --data data")).code, 2, "{line}");
    }
}

#[test]
fn an_irregular_form_in_a_hunspell_dictionary_joins_its_lemma() {
    let desk = Desk::with_tiny_language();
    let affixes = "SET ISO8859-2\nFLAG long\nSFX Aa Y 4\nSFX Aa a y a\nSFX Aa a am a\nSFX Aa ka ce ka\nSFX Aa a e [^k]a\nSFX Bb Y 1\nSFX Bb a 0 a\n";
    desk.write("xx.aff", affixes);
    desk.write(
        "xx.dic",
        b"7\nlipa/AaBb\nmatka/Aa\nmatek\nvlajka/Aa\nvlajek\nbanka/AaBb\n\xBEaba/AaBb\n",
    );
    assert_eq!(
        desk.ok("induce xx.dic --data data"),
        format!("{INDUCED}žaba\tlipa\n")
    );
    desk.write("xx.aff", format!("{affixes}SFX Bb a 0 [a\n"));
    assert_has(
        &desk.run("induce xx.dic --data data").err,
        "xx.aff:10:1: error: `[` is never closed",
    );
}

#[test]
fn counts_of_forms_give_frequency_classes_of_lemmas() {
    let desk = Desk::with_tiny_language();
    desk.write(
        "counts.txt",
        "matka 600\nmatce 400\nlipy 10\nother 998990\n",
    );
    let expected = "# tvar frequencies 1\nlipa\tN\t8\nmatka\tN\t12\n";
    assert_eq!(
        desk.ok("induce counts.txt --frequencies --data data"),
        expected
    );
}

#[test]
fn eval_gives_the_figures_and_the_misses() {
    let desk = Desk::with_tiny_language();
    let rows = [
        ("matce", "matka", "NS3"),
        ("lipy", "lipa", "NP1"),
        ("matek", "matka", "NS2"),
        ("xx", "xx", "NS1"),
        (",", ",", "NS1"),
    ];
    let text: String = (1..)
        .zip(rows)
        .map(|(id, (form, lemma, tag))| format!("{id}\t{form}\t{lemma}\t_\t{tag}\t_\t_\t_\t_\t_\n"))
        .collect();
    desk.write("gold.conllu", format!("# text = …\n{text}\n"));
    let printed = desk.ok("eval gold.conllu --data data");
    assert_has(
        &printed,
        "gold.conllu\t4\t75.00\t75.00\t50.00\t75.00\t50.00\t1.00\n",
    );
    assert_has(&printed, "1\tmatek\tmatka\tNS2\tmatka NP2\n");
    desk.write("gold.conllu", "matce matka NS3\n");
    assert_has(
        &desk.run("eval gold.conllu --data data").err,
        "gold.conllu:1:1: error: expected the columns",
    );
}

#[test]
fn eval_goes_by_universal_features_where_xpos_is_another_tagset() {
    let rows = [
        "ženami\tžena\tNOUN\tSSfp7\tCase=Ins|Gender=Fem|Number=Plur",
        "robíme\trobiť\tVERB\tVKepa+\tAspect=Imp|Number=Plur|Person=1",
        // The case is wrong, the word is foreign, and the last is not made of letters.
        "žien\tžena\tNOUN\tSSfp3\tCase=Dat|Gender=Fem|Number=Plur",
        "the\tthe\tX\t%\tForeign=Yes",
        ".\t.\tPUNCT\tZ\t_",
    ];
    let numbered = (1..).zip(rows);
    let text: String = numbered
        .map(|(id, cells)| format!("{id}\t{cells}\t_\t_\t_\t_\n"))
        .collect();
    let run = Desk::new().run_with("eval - --lang sk", &text);
    assert_eq!(run.code, 0, "{}", run.err);
    assert_has(&run.err, "measured by UD's features");
    assert_has(
        &run.out,
        "<stdin>\t3\t100.00\t100.00\t66.67\t100.00\t66.67\t",
    );
    assert_has(&run.out, "2 of 5 tokens skipped");
    assert_has(
        &run.out,
        "1\tžien\tžena\tCase=Dat|Gender=Fem|Number=Plur\tžena Case=Gen|Gender=Fem|Number=Plur\n",
    );

    let czech = "1\tmatce\tmatka\tNOUN\tNNFS1-----A----\tCase=Dat\t_\t_\t_\t_\n";
    let figures = |line| Desk::new().run_with(line, czech).out;
    assert_has(&figures("eval -"), "<stdin>\t1\t100.00\t100.00\t0.00");
    assert_has(
        &figures("eval - --universal"),
        "<stdin>\t1\t100.00\t100.00\t100.00",
    );
}

#[test]
fn a_headword_without_forms_gets_a_line_only_on_request_and_if_it_ends_as_lemmas_do() {
    let desk = Desk::new();
    desk.write("sk.aff", "SET UTF-8\n");
    desk.write("sk.dic", "2\nbrkotizmus\nbrkotami\n");
    let induced = |flag| desk.ok(&format!("induce sk.dic --lang sk {flag}"));
    assert_eq!(induced("--afresh"), "# tvar lexicon 1\n");
    assert_eq!(
        induced("--afresh --every-headword"),
        "# tvar lexicon 1\nbrkotizmus\tcyklus\n"
    );
}
