//! School tables, and terms in another language.

use std::collections::HashSet;

use pretty_assertions::assert_eq;
use tvar::Analyzer;
use tvar::lexicon::{Layout, View};

use crate::tiny_folder;

fn layout(analyzer: &Analyzer, lemma: &str, view: View) -> Layout {
    let tables = analyzer.tables(lemma).unwrap();
    analyzer.lay_out(&tables[0]).unwrap().view(view)
}

/// The singular and then the plural, with a slash between the forms of one cell.
fn section(lemma: &str, view: View, title: &str) -> String {
    let layout = layout(&Analyzer::czech(), lemma, view);
    let section = layout.sections().iter().find(|it| it.title() == title);
    let section = section.unwrap_or_else(|| panic!("no {title} in:\n{layout}"));
    let mut cells = Vec::new();
    for column in 0..section.columns().len() {
        for row in section.rows() {
            let forms = row.cells().nth(column).unwrap().iter().map(|it| it.text());
            cells.push(forms.collect::<Vec<_>>().join("/"));
        }
    }
    cells.retain(|cell| !cell.is_empty());
    cells.join(", ")
}

#[test]
fn a_verb_is_one_table_with_its_compound_forms() {
    let usual = layout(&Analyzer::czech(), "dělat", View::Usual);
    assert_eq!(usual.description(), "verb, imperfective");
    let titles: Vec<&str> = usual.sections().iter().map(|it| it.title()).collect();
    assert_eq!(
        titles.join("; "),
        "infinitive; present; future; past; conditional; imperative; \
         passive, present; passive, past; passive, future"
    );
    for (title, forms) in [
        ("present", "dělám, děláš, dělá, děláme, děláte, dělají"),
        (
            "future",
            "budu dělat, budeš dělat, bude dělat, budeme dělat, budete dělat, budou dělat",
        ),
        (
            "past",
            "dělal jsem/dělala jsem, dělal jsi/dělala jsi, dělal/dělala/dělalo, \
             dělali jsme/dělaly jsme, dělali jste/dělaly jste, dělali/dělaly/dělala",
        ),
        (
            "conditional",
            "dělal bych/dělala bych, dělal bys/dělala bys, dělal by/dělala by/dělalo by, \
             dělali bychom/dělaly bychom, dělali byste/dělaly byste, dělali by/dělaly by/dělala by",
        ),
        ("imperative", "dělej, dělejme, dělejte"),
    ] {
        assert_eq!(section("dělat", View::Usual, title), forms);
    }
}

#[test]
fn the_future_depends_on_the_verb() {
    for (lemma, affirmative, negated) in [
        ("psát", "budu psát,", "nebudu psát,"),
        ("napsat", "napíšu,", "nenapíšu,"),
        ("jít", "půjdu,", "nepůjdu,"),
        ("jet", "pojedu,", "nepojedu,"),
        ("být", "budu,", "nebudu,"),
    ] {
        let future = section(lemma, View::Usual, "future");
        assert!(future.starts_with(affirmative), "{future}");
        let future = section(lemma, View::Negated, "future, negated");
        assert!(future.starts_with(negated), "{future}");
    }
    assert_eq!(section("napsat", View::Usual, "present"), "");
}

#[test]
fn negation_goes_on_the_participle_and_may_be_irregular() {
    let past = section("dělat", View::Negated, "past, negated");
    assert!(past.starts_with("nedělal jsem/nedělala jsem,"), "{past}");
    assert_eq!(
        section("být", View::Negated, "present, negated"),
        "nejsem, nejsi, není, nejsme, nejste, nejsou"
    );
}

#[test]
fn rare_forms_are_folded_away_and_none_is_lost() {
    let czech = Analyzer::czech();
    let usual = layout(&czech, "dělat", View::Usual).to_string();
    for rare in ["dělati", "dělaje", "dělals", "dělánu", "nedělám"] {
        assert!(!usual.contains(rare), "{rare} in {usual}");
    }
    let lemmas = "dělat udělat být jít moci tisknout lze smát dobrý rád otcův khaki on můj jeho co \
                  se jenž jeden dva sto půl dvojí paterý";
    for lemma in lemmas.split(' ') {
        for table in czech.tables(lemma).unwrap() {
            let all = czech.lay_out(&table).unwrap().view(View::All);
            let rows = all.sections().iter().flat_map(|section| section.rows());
            let shown: Vec<_> = rows.flat_map(|row| row.cells().flatten()).collect();
            for form in table.forms() {
                assert!(shown.iter().any(|it| it.reading() == form), "{form:?}");
            }
        }
    }
}

#[test]
fn a_verb_has_its_class_and_model() {
    let czech = Analyzer::czech().with_terms("cs").unwrap();
    for (lemmas, model) in [
        ("vést číst jet", "1. třída, vzor nese"),
        ("prát hnát plavat", "1. třída, vzor bere"),
        ("psát česat ukázat", "1. třída, vzor maže"),
        ("téci pomoci", "1. třída, vzor peče"),
        ("zavřít mlít", "1. třída, vzor umře"),
        ("sednout říci", "2. třída, vzor tiskne"),
        ("hynout vzpomenout", "2. třída, vzor mine"),
        ("vzít přijmout", "2. třída, vzor začne"),
        ("pít hrát", "3. třída, vzor kryje"),
        ("děkovat", "3. třída, vzor kupuje"),
        ("chodit učit", "4. třída, vzor prosí"),
        ("letět držet", "4. třída, vzor trpí"),
        ("házet umět", "4. třída, vzor sází"),
        ("volat dát", "5. třída, vzor dělá"),
        ("být chtít vědět jíst", "nepravidelné sloveso"),
    ] {
        for lemma in lemmas.split(' ') {
            let layout = layout(&czech, lemma, View::Usual);
            assert!(layout.heading().contains(model), "{}", layout.heading());
        }
    }
}

#[test]
fn no_paradigm_of_verbs_lacks_a_model_and_no_pronoun_or_numeral_a_kind() {
    let czech = Analyzer::czech();
    let mut seen = HashSet::new();
    for entry in czech.entries().unwrap() {
        let kind = entry.tag().as_str()[..2].to_owned();
        let is_taught =
            kind == "Vf" || (kind.starts_with(['P', 'C']) && !"P0 C3 C}".contains(&kind));
        if !is_taught || !seen.insert((kind.clone(), entry.paradigm().to_owned())) {
            continue;
        }
        let tables = czech.tables(entry.lemma()).unwrap();
        for table in tables.iter().filter(|it| it.tag() == entry.tag()) {
            let layout = czech.lay_out(table).unwrap().view(View::Usual);
            match kind.as_str() {
                "Vf" => assert!(layout.heading().contains("; "), "{layout}"),
                _ => assert_ne!(layout.description(), "", "{layout}"),
            }
        }
    }
    assert!(seen.len() > 100);
}

#[test]
fn se_and_si_take_their_place_among_the_auxiliaries() {
    for (lemma, title, forms) in [
        ("smát", "present", "směješ se, směje se"),
        (
            "umýt se",
            "past",
            "umyl jsem se/umyla jsem se, umyl ses/umyla ses, umyl se/",
        ),
        (
            "hrát si",
            "conditional",
            "hrál bych si/hrála bych si, hrál by sis/hrála by sis,",
        ),
        ("dívat", "future", "budu se dívat, budeš se dívat"),
        (
            "všimnout",
            "imperative",
            "všimni si, všimněme si, všimněte si",
        ),
    ] {
        let found = section(lemma, View::Usual, title);
        assert!(found.contains(forms), "{found}");
    }
    let czech = Analyzer::czech();
    let washing = layout(&czech, "umýt se", View::Usual).to_string();
    assert!(
        washing.starts_with("umýt se:") && !washing.contains("passive"),
        "{washing}"
    );
    let tables = czech.tables("stát se").unwrap();
    let text = String::from_iter(
        tables
            .iter()
            .map(|it| czech.lay_out(it).unwrap().to_string()),
    );
    assert!(text.contains("stanu se") && !text.contains("stojím se") && !text.contains("státem"));
}

#[test]
fn the_passive_is_negated_in_its_auxiliary() {
    let present = section("chválit", View::Usual, "passive, present");
    assert!(
        present.starts_with("jsem chválen/jsem chválena, jsi chválen/"),
        "{present}"
    );
    let past = section("chválit", View::Negated, "passive, past, negated");
    assert!(
        past.starts_with("nebyl jsem chválen/nebyla jsem chválena,"),
        "{past}"
    );
    let sleeping = layout(&Analyzer::czech(), "spát", View::All).to_string();
    assert!(!sleeping.contains("passive"), "{sleeping}");
}

#[test]
fn an_adjective_is_one_table_with_switches() {
    let czech = Analyzer::czech();
    let usual = layout(&czech, "chytrý", View::Usual);
    assert_eq!(usual.description(), "adjective, hard");
    let titles: Vec<&str> = usual.sections().iter().map(|it| it.title()).collect();
    assert_eq!(titles, ["degrees", "singular", "plural"]);
    assert!(!usual.to_string().contains("chytrej"));
    assert_eq!(
        section("chytrý", View::Usual, "degrees"),
        "chytrý, chytřejší, nejchytřejší"
    );
    let all = layout(&czech, "chytrý", View::All);
    assert!(all.to_string().contains("chytrej (colloquial)"));
    let negated = all
        .switched_to("comparative")
        .view(View::Negated)
        .to_string();
    assert!(
        negated.contains(" nechytřejšího") && !negated.contains(" chytřejšího"),
        "{negated}"
    );
    assert!(layout(&czech, "otcův", View::All).switches().is_empty());
}

#[test]
fn numerals_and_pronouns_have_only_the_columns_that_they_tell_apart() {
    for (lemma, title, columns, forms) in [
        (
            "tři",
            "declension",
            1,
            "tři, tří/třech, třem, tři, třech, třemi",
        ),
        (
            "šest",
            "declension",
            1,
            "šest, šesti, šesti, šest, šesti, šesti",
        ),
        (
            "kolik",
            "declension",
            1,
            "kolik, kolika, kolika, kolik, kolika, kolika",
        ),
        (
            "oba",
            "declension",
            2,
            "oba, obou, oběma, oba, obou, oběma, obě, obou,",
        ),
        (
            "dvojí",
            "for sets",
            1,
            "dvoje, dvojích, dvojím, dvoje, dvojích, dvojími",
        ),
        (
            "paterý",
            "for sets",
            1,
            "patery, paterých, paterým, patery,",
        ),
        (
            "kdo",
            "declension",
            1,
            "kdo/kdož, koho, komu, koho, kom, kým",
        ),
        ("se", "declension", 1, "sebe, sobě/si, sebe/se, sobě, sebou"),
        (
            "ty",
            "declension",
            2,
            "ty, tebe/tě, tobě/ti, tebe/tě, ty, tobě, tebou, vy, vás",
        ),
        (
            "ten",
            "plural",
            4,
            "ti, těch, těm, ty, těch, těmi, ty, těch",
        ),
    ] {
        let found = section(lemma, View::Usual, title);
        assert!(found.starts_with(forms), "{found}");
        let usual = layout(&Analyzer::czech(), lemma, View::Usual);
        let shown = usual.sections().iter().find(|it| it.title() == title);
        assert_eq!(shown.unwrap().columns().len(), columns, "{usual}");
    }
    let czech = Analyzer::czech().with_terms("cs").unwrap();
    let english = czech.tagset().describe(czech.analyze("dvoje")[0].tag());
    assert!(
        czech
            .terms()
            .description(&english)
            .starts_with("číslovka, souborová")
    );
}

#[test]
fn a_word_that_is_both_listed_and_derived_has_one_table() {
    let czech = Analyzer::czech();
    for lemma in ["zbylý", "vzdělaný", "unavený", "zralý"] {
        assert_eq!(czech.tables(lemma).unwrap().len(), 1, "{lemma}");
    }
    assert_eq!(czech.tables("stát").unwrap().len(), 3);
}

#[cfg(feature = "cli")]
#[test]
fn the_program_opens_a_table_where_the_flags_or_the_typed_form_say() {
    for (arguments, shown, hidden) in [
        ("umýt se", "umyl by ses", "sebou"),
        ("matka se", "sebou", "matka se"),
        ("dobrý --degree 3", "nejlepšího", "dobrého"),
        ("lepší", " lepšího", "dobrého"),
        ("náš", "našeho", "mého"),
        ("dobrý --all", "dobrýho", "--negated"),
    ] {
        let mut program = assert_cmd::Command::new(env!("CARGO_BIN_EXE_tvar"));
        let output = program.arg("table").args(arguments.split(' ')).output();
        let text = String::from_utf8(output.unwrap().stdout).unwrap();
        assert!(text.contains(shown) && !text.contains(hidden), "{text}");
    }
}

#[test]
fn every_meaning_of_the_built_in_tagsets_has_a_czech_term() {
    for language in ["cs", "sk"] {
        let analyzer = Analyzer::builder().language(language).build().unwrap();
        let analyzer = analyzer.with_terms("cs").unwrap();
        let tagset = analyzer.tagset();
        let of_tags = tagset
            .positions
            .iter()
            .flat_map(|it| &it.values)
            .map(|it| &it.1);
        let of_entries = tagset
            .features
            .iter()
            .flat_map(|it| &it.values)
            .map(|it| &it.1);
        for meaning in of_tags.chain(of_entries).filter(|it| !it.is_empty()) {
            assert_ne!(analyzer.terms().term(meaning), meaning);
        }
    }
}

#[test]
fn a_czech_table_has_no_english_left() {
    let czech = Analyzer::czech().with_terms("cs").unwrap();
    let text = layout(&czech, "udělat", View::All).to_string();
    for czech in [
        "udělat: 5. třída, vzor dělá",
        "vid dokonavý",
        "čas budoucí, zápor",
    ] {
        assert!(text.contains(czech), "{czech} in {text}");
    }
    for english in ["person", "past", "plural", "negated", "verb", "(f.)"] {
        assert!(!text.contains(english), "{english} in {text}");
    }
}

const ROSA: &str = "version: 1
paradigms:
  rosa: {symbol: N, tag: 'NNFS{case}-----A----', suffixes: {1: a, 3: ae}}
";

/// The tiny language with one more file among its paradigms.
fn with_file(name: &str, text: &str) -> Analyzer {
    let folder = tiny_folder(ROSA, "rosa rosa\n");
    let path = folder.path().join("paradigms/xx").join(name);
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, text).unwrap();
    Analyzer::builder().data(folder.path()).build().unwrap()
}

#[test]
fn a_language_may_bring_terms_of_its_own() {
    let over = with_file("terms/cs.tsv", "# tvar terms 1\ndative\tdativ\n");
    let over = over.with_terms("cs").unwrap();
    assert_eq!(
        over.terms().description("noun, dative, supine"),
        "podstatné jméno, dativ, supine"
    );
    let german = with_file("terms/de.tsv", "# tvar terms 1\ndative\tWemfall\n");
    assert_eq!(
        german.with_terms("de").unwrap().terms().term("dative"),
        "Wemfall"
    );
    let refusal = Analyzer::czech().with_terms("de").unwrap_err().to_string();
    assert!(refusal.contains("expected one of: en, cs"), "{refusal}");
}

#[test]
fn mistakes_in_terms_and_layouts_have_their_lines() {
    for (text, expected) in [
        ("# tvar terms 2\n", ":1:1: error: the first line must be"),
        (
            "# tvar terms 1\ndative dativ\n",
            ":2:1: error: expected the English",
        ),
        (
            "# tvar terms 1\na {b}\tc {d}\n",
            ":2:7: error: the translation must",
        ),
        (
            "# tvar terms 1\na\tb\na\tc\n",
            ":3:1: error: `a` is translated twice",
        ),
    ] {
        let found = with_file("terms/cs.tsv", text)
            .with_terms("cs")
            .unwrap_err();
        assert!(found.to_string().contains(expected), "{found}");
    }
    for (lines, expected) in [
        ("section\tpresent", "a `table` line must come before"),
        ("table\tN\nrow\ta\t{N}", "a `section` line must come before"),
        (
            "table\tN\nsection\ta\tMood=Odd",
            "expected `rare` or a feature",
        ),
        ("table\tN\nsection\ta\nrow\ta\t{N}\t{N}", "expected 1 cells"),
        (
            "table\tN\nsection\ta\nrow\ta\tbudu",
            "expected one form in braces",
        ),
        ("table\tN\nsection\ta\nrow\ta\t{NNG}", "position 3"),
        (
            "table\tN\nsection\ta\nrows\tcas\t{N}",
            "did you mean `case`?",
        ),
        (
            "table\tN\nmodel\ta\t{N",
            "expected `}` after the tag pattern",
        ),
        ("table\tN\nswitch\ta\tNNG", "position 3"),
        ("tabel\tN", "did you mean `table`?"),
    ] {
        let analyzer = with_file("school.tsv", &format!("# tvar school 1\n{lines}\n"));
        let found = analyzer
            .lay_out(&analyzer.tables("rosa").unwrap()[0])
            .unwrap_err();
        assert!(found.to_string().contains(expected), "{found}");
    }
}
