use pretty_assertions::assert_eq;
use proptest::prelude::*;
use std::sync::LazyLock;
use tvar::Analyzer;
use tvar::text::Tokenizer;

static CZECH: LazyLock<Tokenizer> = LazyLock::new(|| Tokenizer::of(&Analyzer::czech()).unwrap());

/// `|` in `expected` stands between tokens.
fn assert_tokens(text: &str, expected: &str) {
    let tokens: Vec<&str> = CZECH.tokens(text).map(|token| token.text()).collect();
    assert_eq!(tokens.join("|"), expected);
}

/// `¶` in the text stands where a sentence starts.
fn assert_sentences(marked: &str) {
    let mut text = marked.replace('¶', "");
    let starts = CZECH.tokens(&text).filter(|token| token.starts_sentence());
    let starts: Vec<usize> = starts.map(|token| token.span().start).skip(1).collect();
    starts
        .into_iter()
        .rev()
        .for_each(|start| text.insert(start, '¶'));
    assert_eq!(text, marked);
}

#[test]
fn numbers_stay_whole() {
    assert_tokens("3,14 a 10 000 Kč", "3,14|a|10 000|Kč");
    assert_tokens("1\u{A0}250\u{202F}000,50", "1\u{A0}250\u{202F}000,50");
    assert_tokens(
        "verze 2.75, 20letý, 2,5násobek",
        "verze|2.75|,|20letý|,|2,5násobek",
    );
}

#[test]
fn an_ordinal_before_a_name_ends_no_sentence() {
    assert_sentences("Nastoupil za 1. FC Brno. ¶Vyhrál 1. FK Příbram.");
    assert_sentences("Sestoupili do 3. Ligy mistrů. ¶Mluvil na 12. Mezinárodním kongresu.");
    assert_sentences("Vládl Karel IV. Lucemburský. ¶Za Filipa II. Španělského byl mír.");
    assert_sentences("Psal o Jindřichu VIII. Tudorovi.");
}

#[test]
fn a_number_before_a_new_sentence_ends_its_own() {
    assert_sentences(
        "Přijdu v 8. ¶Pak půjdeme. ¶Klesly na 5. ¶Vláda mlčí. ¶Bylo jich 12. ¶Praha spala.",
    );
    assert_sentences(
        "Založil ji Karel IV. ¶Král byl moudrý. ¶Stavěl ji Karel IV. ¶Petr Parléř radil.",
    );
    assert_sentences(
        "Vládl tu Rudolf II. ¶Praha vzkvétala. ¶Zemřel za Karla IV. ¶Český stát sílil.",
    );
}

#[test]
fn dates_and_lists_are_not_numbers() {
    assert_tokens("3. ledna", "3|.|ledna");
    assert_tokens("3.1.2020 a 24.12.", "3|.|1|.|2020|a|24|.|12|.");
    assert_tokens("1,2,3,4", "1|,|2|,|3|,|4");
    assert_tokens("roku 2010 500 lidí", "roku|2010|500|lidí");
    assert_tokens("5 1000", "5|1000");
}

#[test]
fn hyphens_split_all_but_listed_words() {
    assert_tokens("je-li česko-německý", "je|-|li|česko|-|německý");
    assert_tokens("E-mailem o sci-fi, e- ne", "E-mailem|o|sci-fi|,|e|-|ne");
}

#[test]
fn quotes_and_dots_are_tokens() {
    assert_tokens("„Např. O'Neill,“ řekl…", "„|Např|.|O'Neill|,|“|řekl|…");
    assert_tokens("'ano'", "'|ano|'");
}

#[test]
fn addresses_leave_the_sentence_its_marks() {
    assert_tokens(
        "(viz https://example.org/a_(b)?c=1).",
        "(|viz|https://example.org/a_(b)?c=1|)|.",
    );
    assert_tokens(
        "www.example.org, a.b-c@example.org.",
        "www.example.org|,|a.b-c@example.org|.",
    );
}

#[test]
fn an_emoji_is_one_token() {
    assert_tokens("ahoj👨‍👩‍👧🇨🇿👍🏽!", "ahoj|👨‍👩‍👧|🇨🇿|👍🏽|!");
}

#[test]
fn labels_and_glued_references_stay_whole() {
    assert_tokens(
        "(1) Platí a) bod B.II.3. (viz b) a (2) ",
        "(1)|Platí|a)|bod|B.II.3.|(|viz|b|)|a|(|2|)",
    );
    assert_tokens("„II. Výkony“ a „II. díl“", "„|II.|Výkony|“|a|„|II|.|díl|“");
    assert_tokens(
        "dle §_2_odst._1_písm._a), _ne_",
        "dle|§_2_odst._1_písm._a)|,|_|ne|_",
    );
}

#[test]
fn invisible_characters_do_not_split_a_word() {
    assert_tokens(
        "mat\u{AD}ce\u{200B} v\u{A0}z\u{30C}ene\u{30C}",
        "mat\u{AD}ce|v|z\u{30C}ene\u{30C}",
    );
}

#[test]
fn abbreviations_initials_and_ordinals_do_not_end_a_sentence() {
    assert_sentences("Přijel např. prof. J. Novák. ¶Bylo 3. ledna, tj. 3. 1. 2020. ¶Sněžilo.");
    assert_sentences("Stálo to 5 mil. Kč, ne 3 tis. Kč ani 2 mld. EUR. ¶Zaplatil.");
    assert_sentences("Koupil hrušky atd. ¶Pak jablka apod. a šel.");
    assert_sentences("1. Úvod napsal Karel IV. ¶Bylo jich 12. ¶Dost.");
}

#[test]
fn quotes_belong_to_their_sentence() {
    assert_sentences("„Kdo tam?“ zeptal se. ¶„Já.“ ¶Otevřel! 🙂 ¶(Konečně.) ¶Ano");
}

#[test]
fn a_line_end_alone_does_not_end_a_sentence() {
    assert_sentences("Nadpis\r\n\r\n¶Jel do\nPrahy k prof.\nNovákovi.\n¶pak spal");
}

#[test]
fn without_data_no_abbreviation_is_known() {
    assert_eq!(
        Tokenizer::default().sentences("Viz prof. Nováka.").count(),
        2
    );
}

#[test]
fn emoticons_are_tokens() {
    assert_tokens("díky:-))) :D xD <3 :(", "díky|:-)))|:D|xD|<3|:(");
    assert_tokens("Super :)Díky", "Super|:)|Díky");
}

#[test]
fn the_marks_of_emoticons_keep_their_other_uses() {
    assert_tokens("Pozn.:(viz) 1:3 <3,5", "Pozn|.|:|(|viz|)|1|:|3|<|3,5");
    assert_tokens("*Pozor:* Kdo:Dana", "*|Pozor|:|*|Kdo|:|Dana");
}

#[test]
fn domains_and_file_names_stay_whole() {
    assert_tokens(
        "Na example.cz, example.com/a?b=1 a v příloze_2.PDF.",
        "Na|example.cz|,|example.com/a?b=1|a|v|příloze_2.PDF|.",
    );
    assert_tokens("data.tar.gz.Potom", "data.tar.gz|.|Potom");
    assert_tokens("dobré.to nic...info", "dobré|.|to|nic|.|.|.|info");
}

#[test]
fn a_unit_is_cut_from_its_number() {
    assert_tokens(
        "12kg 1,5l 10x15cm 64GB 5m²",
        "12|kg|1,5|l|10x15|cm|64|GB|5|m²",
    );
    assert_tokens("3D 5G 17a 10x 20letý § 38g", "3D|5G|17a|10x|20letý|§|38g");
}

#[test]
fn a_word_that_a_line_end_breaks_is_one_token() {
    assert_tokens("velká společ-\nnost", "velká|společ-\nnost");
    assert_tokens("na po-\r\n   koji", "na|po-\r\n   koji");
    assert_tokens(
        "vysoko-\nškolský kni\u{AD}\nha",
        "vysoko-\nškolský|kni\u{AD}\nha",
    );
}

#[test]
fn a_real_hyphen_at_a_line_end_stays_one() {
    assert_tokens("bude-\nli Frýdek-\nMístek", "bude|-|li|Frýdek|-|Místek");
    assert_tokens("dvou-\n\nnebo", "dvou|-|nebo");
}

#[test]
fn a_sentence_may_end_with_no_space_after_it() {
    assert_sentences("Přišlo včas.¶Balení drží.¶jen víko ne.¶Kdy přijde?¶Nevím..¶Asi zítra.");
    assert_sentences("Píše Ing.Novák a J.K.Tyl, tj.oba, o firmě Alfa a.s. z Brna.");
}

#[test]
fn a_small_letter_starts_a_sentence_after_a_full_word() {
    assert_sentences("balík dorazil. ¶obal byl roztrzeny. ¶nekupovat! ¶iPhone je lepší.");
    assert_sentences("Má benzinov. pohon atd. a stojí 5 tis. korun... nebo 3. května víc.");
    assert_sentences("Kdo tam? zeptal se (opravdu! dvakrát) a šel.");
}

#[test]
fn what_follows_the_final_mark_stays_with_its_sentence() {
    assert_sentences("Děkuji. :) ¶Vyprodáno :( ¶Snad zítra :D nebo jindy 😀 ¶Uvidíme.");
    assert_sentences("Vládl král.[1][2] ¶Pak zemřel.² ¶Tak praví zákon.3) ¶**Pozor!** ¶Klouže to.");
    assert_tokens("školy¹ a km²", "školy|¹|a|km²");
}

#[test]
fn a_dash_or_a_bullet_goes_with_the_next_sentence() {
    assert_sentences("Zavřel. ¶– Kdo je tam? – ptal se.¶--Nikdo. ¶• Okna zavřít. ¶+ výdrž");
    assert_sentences("Platí 1.–5. května a v I.–III. pásmu.");
}

#[test]
fn the_next_word_decides_after_an_ambiguous_dot() {
    assert_sentences(
        "Bydlí na nám. Republiky v Ml. Boleslavi. ¶Pomohl nám. ¶Pak jel do hor. ¶Spal.",
    );
    assert_sentences(
        "Jede v 7 hod. 45 min. od školy. ¶Je 5 °C. ¶Ráno měří 200 m. ¶Cesta vede dál.",
    );
    assert_sentences("Vyhrála Alfa, s. r. o. ¶Práce vede Beta a.s. Brno a J. V. Pospíšil.");
    assert_sentences("Napsal to pan K. ¶Potom dostal vitamin C. ¶Lékař byl spokojen.");
}

#[test]
fn headings_and_items_of_plain_text_are_sentences() {
    assert_sentences("# Těsto\n¶Budete potřebovat:\n¶- mouku\n¶- mléko\n¶Vše smíchejte");
    assert_sentences("Postup:\n¶1. Umýt\n¶2. Osušit\n¶* hotovo");
    assert_sentences("Stalo se to dne\n3. ledna a bylo\n– jak víme – pozdě");
}

proptest! {
    #[test]
    fn nothing_is_lost(text in "([ \n.,@/:()_§'„0-9aIBž\u{301}\u{AD}-]|www|://|\\PC){0,40}") {
        let mut end = 0;
        let mut gaps = String::new();
        for token in CZECH.tokens(&text) {
            prop_assert!(!token.text().is_empty());
            prop_assert_eq!(&text[token.span()], token.text());
            gaps.push_str(&text[end..token.span().start]);
            end = token.span().end;
        }
        gaps.push_str(&text[end..]);
        prop_assert_eq!(gaps.replace('\u{AD}', "").trim().to_owned(), "");
    }
}

#[test]
fn a_language_may_keep_the_groups_of_a_number_apart() {
    let slovak = Tokenizer::of(&Analyzer::builder().language("sk").build().unwrap()).unwrap();
    let tokens = slovak
        .tokens("napr. 10 000,5 eur")
        .map(|token| token.text());
    assert_eq!(
        tokens.collect::<Vec<_>>(),
        ["napr", ".", "10", "000,5", "eur"]
    );
}
