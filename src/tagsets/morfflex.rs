//! The technical suffixes of MorfFlex lemmas, which MorphoDiTa and the Prague treebanks write.
//!
//! After the word itself may come the number of a homonym (`stát-1`), a reference (``pět`5``), and
//! flags and comments (`Praha_;G`, `dělat_:T`, `pes_^(zvíře)`, `bejt_,h`).

#[derive(Debug, PartialEq)]
pub(crate) enum Suffix {
    /// A number alone, which might also be the end of a name.
    Number,
    Technical,
}

/// The word itself and what follows it; `None` for a lemma with no suffix.
pub(crate) fn split(lemma: &str) -> Option<(&str, Suffix)> {
    let bytes = lemma.as_bytes();
    let starts_suffix = |at: &usize| match bytes[*at..] {
        [b'_', b':' | b';' | b',' | b'^', _, ..] | [b'`', _, ..] => *at > 0,
        _ => false,
    };
    if let Some(at) = memchr::memchr2_iter(b'_', b'`', bytes).find(starts_suffix) {
        let numbered = &lemma[..at];
        let word = without_number(numbered).map_or(numbered, |(word, _)| word);
        return Some((word, Suffix::Technical));
    }
    // Homonyms count from 1, and special ones have 33, 77 and the like. Covid-19 is a name.
    let (word, number) = without_number(lemma)?;
    let is_of_homonym = matches!(number, [_]) || matches!(number, [tens, ones] if tens == ones);
    (is_of_homonym && word.ends_with(char::is_lowercase)).then_some((word, Suffix::Number))
}

fn without_number(lemma: &str) -> Option<(&str, &[u8])> {
    let before = lemma.trim_end_matches(|last: char| last.is_ascii_digit());
    let number = &lemma.as_bytes()[before.len()..];
    let word = before.strip_suffix('-')?;
    (!word.is_empty() && !number.is_empty()).then_some((word, number))
}

#[cfg(test)]
mod tests {
    use super::split;

    #[test]
    fn suffixes_are_cut_off() {
        for (lemma, word) in [
            ("Praha_;G", "Praha"),
            ("stát-1", "stát"),
            ("the-77", "the"),
            ("stát-1_^(státní_útvar)", "stát"),
            ("pět-1`5", "pět"),
            ("dělat_:T", "dělat"),
            ("ČR-1_:B_;G", "ČR"),
            ("e-mail_,t", "e-mail"),
            ("Frýdek-Místek_;G", "Frýdek-Místek"),
        ] {
            assert_eq!(split(lemma).map(|(word, _)| word), Some(word), "{lemma}");
        }
    }

    #[test]
    fn other_hyphens_and_underscores_stay() {
        for lemma in [
            "covid-19", "U-2", "-1", "3-1", "a_b", "_", "`", "_;G", "e-", "x_;",
        ] {
            assert_eq!(split(lemma), None, "{lemma}");
        }
    }
}
