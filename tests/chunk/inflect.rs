//! Phrases and names in other cases.

use pretty_assertions::assert_eq;
use tvar::Analyzer;
use tvar::inflect::{
    Case, Clues, ColumnRole, Doubt, Gender, InflectError, Inflection, Inflector, Kind, Number,
    Request,
};

fn czech() -> Inflector {
    Inflector::of(&Analyzer::czech()).unwrap()
}

/// Reads `3 P gender=M words`: a case, a number, and options as the program names them.
fn request(options: &str) -> Request {
    let option = |name: &str| {
        options
            .split(' ')
            .find_map(|option| match option.split_once('=') {
                Some((key, value)) => (key == name).then(|| value.replace('_', " ")),
                None if option.starts_with(char::is_numeric) => {
                    (name == "case").then(|| option.into())
                }
                None => (name == "number" && option.len() == 1).then(|| option.into()),
            })
    };
    let request = Request::from_options(option).in_words(options.contains("words"));
    match option("where") {
        Some(whereabouts) => request.whereabouts(whereabouts),
        None => request,
    }
}

/// Each line has a phrase, a request, and the right results with `|` between them.
fn wrong_lines(inflector: &Inflector, table: &str) -> Vec<String> {
    let mut wrong = Vec::new();
    for line in table
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let [phrase, options, expected] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("not three columns: {line}");
        };
        let found = inflector
            .answer(phrase, &request(options))
            .map(Inflection::into_text);
        if !expected
            .split('|')
            .any(|right| found.as_deref() == Ok(right))
        {
            wrong.push(format!("{line}, but got {found:?}"));
        }
    }
    wrong
}

#[test]
#[cfg_attr(not(feature = "wide"), ignore = "the tables need the wide lexicon")]
fn the_tables_of_phrases() {
    let inflector = czech();
    assert_eq!(inflector.warnings().next(), None);
    let tables = [
        include_str!("phrases.tsv"),
        include_str!("phrases-in-use.tsv"),
        include_str!("records.tsv"),
    ];
    assert_eq!(wrong_lines(&inflector, &tables.concat()), [""; 0]);
}

#[test]
fn slovak_names_places_and_counts() {
    let analyzer = Analyzer::builder().language("sk").build().unwrap();
    let inflector = Inflector::of(&analyzer).unwrap();
    assert_eq!(inflector.warnings().next(), None);
    assert_eq!(wrong_lines(&inflector, include_str!("slovak.tsv")), [""; 0]);
}

#[test]
fn counts_and_prepositions() {
    assert_eq!(wrong_lines(&czech(), include_str!("counts.tsv")), [""; 0]);
}

#[test]
#[cfg_attr(not(feature = "wide"), ignore = "the table needs the wide lexicon")]
fn a_row_tells_the_gender_of_its_name() {
    let inflector = czech();
    let lines = include_str!("rows.tsv").lines();
    for line in lines.filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let cells: Vec<_> = line.split('\t').map(|it| it.trim_matches('-')).collect();
        let [name, gender, given_name, case, expected] = cells[..] else {
            panic!("not five columns: {line}");
        };
        let request = inflector.prepare(&request(case)).unwrap();
        let clues = Clues::new().gender(gender).given_name(given_name);
        let found = request.inflect_with(name, clues).unwrap();
        let found = format!("{}{found}", if found.is_certain() { "" } else { "?" });
        assert!(expected.split('|').any(|it| it == found), "{line}: {found}");
    }
}

#[test]
fn a_name_is_inflected_alike_whatever_came_before_it() {
    let inflector = czech();
    let names = [
        "Jan Novák",
        "Adam Horák",
        "Eva Malá",
        "Saša",
        "Jan Kvrdle",
        "Oko",
        "Okno",
        "modré oko",
        "modré okno",
    ];
    for options in ["3", "5 gender=F", "7 P", "3"] {
        for name in names {
            let fresh = czech().answer(name, &request(options));
            assert_eq!(inflector.answer(name, &request(options)), fresh);
        }
    }
}

#[test]
fn a_column_is_known_by_its_header() {
    let inflector = czech();
    let greeting = inflector.prepare(&request("5")).unwrap();
    let roles = ["Pohlaví:", "first_name", "PŘÍJMENÍ", "obec"].map(|it| greeting.column_role(it));
    let known = [
        ColumnRole::Gender,
        ColumnRole::GivenName,
        ColumnRole::Surname,
    ]
    .map(Some);
    assert_eq!((&roles[..3], roles[3]), (&known[..], None));
    let genders = [" Ž ", "Mr.", "N", ""].map(|it| greeting.gender_in(it));
    assert_eq!(
        genders,
        [Some(Gender::Feminine), Some(Gender::Masculine), None, None]
    );

    let her_surname = Clues::new().gender("F").surname(true);
    let found = greeting.inflect_with("Kučera", her_surname).unwrap();
    assert_eq!((found.text(), found.doubt()), ("Kučera", None));
}

#[test]
fn a_count_that_may_hold_thousands_is_ambiguous() {
    let inflector = czech();
    let texts = |count| {
        let found = inflector
            .answer("okno", &Request::new().count(count))
            .unwrap();
        let others = found.alternatives().iter().map(|it| it.text());
        Vec::from_iter([found.text()].into_iter().chain(others)).join("; ")
    };
    assert_eq!(texts("25.000"), "25 000 oken; 25,000 okna");
    assert_eq!(texts("25,000"), "25,000 okna; 25 000 oken");
    assert_eq!(texts("1.125"), "1,125 okna; 1 125 oken");
    for (count, text) in [
        ("0.125", "0,125 okna"),
        ("1,125", "1,125 okna"),
        ("5,0", "5,0 okna"),
    ] {
        assert_eq!(texts(count), text);
    }
}

#[test]
fn a_number_that_cannot_be_read_for_sure_stays() {
    let inflector = czech();
    for phrase in [
        "zákon 89/2012",
        "agent 007",
        "skóre 3:1",
        "verze 2.0",
        "částka 1234567890123456",
    ] {
        let found = inflector.answer(phrase, &request("words")).unwrap();
        assert_eq!(
            (found.text(), found.doubt()),
            (phrase, Some(Doubt::Partial))
        );
    }
}

#[test]
fn a_case_has_many_names() {
    let inflector = czech();
    let dative = inflector.target("3", None, None).unwrap();
    for name in ["dative", "Dat", "dativ", "3.", "třetí"] {
        assert_eq!(inflector.target(name, None, None), Ok(dative));
    }
}

#[test]
fn every_typed_value_has_a_meaning_in_czech() {
    let inflector = czech();
    let form = |request| inflector.answer("žena", &request).unwrap().into_text();
    let forms = Case::ALL
        .iter()
        .map(|&case| form(Request::new().case(case)));
    assert_eq!(
        forms.collect::<Vec<_>>().join(" "),
        "žena ženy ženě ženu ženo ženě ženou"
    );
    assert_eq!(
        form(Request::new().case(Case::Dative).number(Number::Plural)),
        "ženám"
    );

    let assumed = |phrase| {
        let found = inflector.answer(phrase, &request("2")).unwrap();
        (found.gender().unwrap(), found.kind().unwrap())
    };
    assert_eq!(assumed("Jan Novák"), (Gender::Masculine, Kind::Person));
    assert_eq!(assumed("paní učitelka"), (Gender::Feminine, Kind::Person));
    assert_eq!(assumed("Český Krumlov"), (Gender::Inanimate, Kind::Place));
    assert_eq!(assumed("červené jablko"), (Gender::Neuter, Kind::Thing));
}

#[test]
fn spacing_and_decomposed_letters_are_taken() {
    let inflector = czech();
    let dative = inflector.target("3", None, None).unwrap();
    let found = inflector.inflect(" mlada\u{301}\u{a0}matka\t", dative);
    assert_eq!(found.unwrap(), " mladé\u{a0}matce\t");
    let found = inflector.answer("  sestra", &request("preposition=s"));
    assert_eq!(found.unwrap().text(), "  se sestrou");
    assert_eq!(
        inflector.answer(" ", &request("count=2")).unwrap().text(),
        " "
    );
}

#[test]
fn a_doubt_is_told_with_its_cause() {
    let inflector = czech();
    let doubt = |phrase, options| inflector.answer(phrase, &request(options)).unwrap().doubt();
    for phrase in [
        "Jan Novák",
        "Eva Kvrdlíková",
        "pan Kvrdlík",
        "Kvrdlovice",
        "nový dům se zahradou",
    ] {
        assert_eq!(doubt(phrase, "7"), None, "{phrase}");
    }
    assert_eq!(doubt("starého psa", "7"), Some(Doubt::Guess));
    assert_eq!(doubt("Saša", "3"), Some(Doubt::Ambiguous));
    assert_eq!(doubt("Saša", "3 gender=F"), None);
    assert_eq!(doubt("mladé ženy", "1"), Some(Doubt::Ambiguous));
    assert_eq!(doubt("mladé ženy", "1 from=2"), None);
    assert_eq!(doubt("pan Kvrdloux-Kvrdle", "2"), Some(Doubt::Guess));
    assert_eq!(doubt("Jan Novák dnes nepřišel", "3"), Some(Doubt::Partial));
}

#[test]
fn a_place_that_is_not_listed_is_certain_only_if_it_looks_like_a_town() {
    let inflector = czech();
    let is_certain = |place| {
        inflector
            .answer(place, &request("where=at"))
            .unwrap()
            .is_certain()
    };
    for place in ["Brno", "Kvrdlovice", "Nová Ves", "škola", "pošta"] {
        assert!(is_certain(place), "{place}");
    }
    for place in ["Kvrdlok", "Kvrdlovsko", "špalek"] {
        assert!(!is_certain(place), "{place}");
    }
}

#[test]
fn without_guessing_an_uncertain_phrase_stays() {
    let inflector = czech();
    let careful = inflector.prepare(&request("3").guess(false)).unwrap();
    assert_eq!(careful.inflect("Eva Malá").unwrap().text(), "Evě Malé");
    let unsure = careful.inflect("Saša").unwrap();
    assert_eq!((unsure.text(), unsure.is_certain()), ("Saša", false));
    let mut options: Vec<_> = unsure
        .alternatives()
        .iter()
        .map(|it| (it.text(), it.gender()))
        .collect();
    options.sort_by_key(|option| option.0);
    assert_eq!(
        options,
        [
            ("Saše", Some(Gender::Feminine)),
            ("Sašovi", Some(Gender::Masculine))
        ]
    );
}

#[test]
fn a_users_name_needs_no_kind() {
    let builder =
        Analyzer::builder().lexicon_text("mine", "Kvrdel\tpán\tfleeting-e\nKvrdlice\tulice\n");
    let inflector = Inflector::of(&builder.build().unwrap()).unwrap();
    let table = "Jan Kvrdel\t2\tJana Kvrdla\nKvrdlice\t6 as=place\tKvrdlici";
    assert_eq!(wrong_lines(&inflector, table), [""; 0]);
}

#[test]
fn a_request_that_makes_no_sense_is_refused() {
    let inflector = czech();
    for (options, cause) in [
        ("gender=F", "a case, a preposition or a count is needed"),
        ("preposition=na", "`na` takes case 4 or 6; say which"),
        ("3 preposition=z", "`z` takes case 2"),
        (
            "where=near",
            "unknown whereabouts `near`; expected at, to, from",
        ),
        (
            "6 where=at",
            "`where` sets the preposition and the case, so neither can be given with it",
        ),
        ("preposition=stůl", "unknown preposition `stůl`"),
        (
            "1 P count=2",
            "a count sets the number, so only one of the two can be given",
        ),
        (
            "count=pět",
            "`pět` is no count; write it as 5, 1,5 or 10 000",
        ),
        (
            "count=1.000,5",
            "`1.000,5` is no count; write it as 5, 1,5 or 10 000",
        ),
        (
            "count=1234567890123456",
            "a count has at most 15 digits before its decimal mark",
        ),
        (
            "count=0,1234 words",
            "a count in words has at most 3 decimal places",
        ),
        (
            "1 as=pet",
            "unknown kind `pet`; expected person, place, thing",
        ),
    ] {
        assert_eq!(
            inflector
                .prepare(&request(options))
                .unwrap_err()
                .to_string(),
            cause
        );
    }
}

#[test]
fn what_cannot_be_done_is_an_error() {
    let inflector = czech();
    let error = |phrase: &str, options| inflector.answer(phrase, &request(options)).unwrap_err();
    assert_eq!(error("já", "3 from=7"), InflectError::OtherCase);
    assert_eq!(error("pro děti", "3 S"), InflectError::NoHead);
    assert_eq!(error("潮累", "5"), InflectError::NoHead);
    assert_eq!(error("dvě ženy", "3 S"), InflectError::FixedNumber);
    assert!(matches!(
        error("nové kalhoty", "3 S"),
        InflectError::MissingForm { .. }
    ));
    assert!(matches!(
        error(&"matka ".repeat(101), "3"),
        InflectError::Limit(_)
    ));
    assert!(matches!(
        error(&("Jan ".repeat(99) + "spal"), "3"),
        InflectError::Limit(_)
    ));
    for token in [
        "a".repeat(1_000_000),
        format!("a{}", "\u{301}".repeat(1_000_000)),
    ] {
        assert!(matches!(error(&token, "3"), InflectError::LongToken { .. }));
    }
    assert_eq!(
        error("mladá matka", "3 gender=M"),
        InflectError::OtherGender
    );
}

#[test]
fn a_phrase_that_starts_with_a_preposition_has_no_head() {
    let inflector = czech();
    for phrase in ["k nové škole", "V Praze", "Za Humny", "NA STOLE"] {
        assert_eq!(
            inflector.answer(phrase, &request("1")),
            Err(InflectError::NoHead)
        );
    }
}
