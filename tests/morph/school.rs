//! School tables, and terms in another language.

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
        titles.join(" "),
        "infinitive present future past conditional imperative"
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
    for rare in ["dělati", "dělaje", "dělals", "dělán", "nedělám"] {
        assert!(!usual.contains(rare), "{rare} in {usual}");
    }
    for lemma in ["dělat", "udělat", "být", "jít", "moci", "tisknout", "lze"] {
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
    for czech in ["udělat: vzor dělat", "vid dokonavý", "čas budoucí, zápor"] {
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
        ("tabel\tN", "did you mean `table`?"),
    ] {
        let analyzer = with_file("school.tsv", &format!("# tvar school 1\n{lines}\n"));
        let found = analyzer
            .lay_out(&analyzer.tables("rosa").unwrap()[0])
            .unwrap_err();
        assert!(found.to_string().contains(expected), "{found}");
    }
}
