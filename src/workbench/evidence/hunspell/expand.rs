//! Spells out the forms of one dictionary line: the headword with up to two suffixes and a prefix.

use super::affixes::{Affixes, Flag, Rule, Side};

/// A dictionary line, spelled out.
#[derive(Default)]
pub(in crate::workbench) struct Expansion {
    pub(in crate::workbench) headword: String,
    pub(in crate::workbench) flags: Vec<Flag>,
    pub(in crate::workbench) plain: Vec<String>,
    pub(in crate::workbench) prefixed: Vec<String>,
}

pub(super) fn has(flags: &[Flag], special: Option<Flag>) -> bool {
    special.is_some_and(|flag| flags.contains(&flag))
}

/// The headword of a line, and its flags. Morphological fields after them are left out.
pub(super) fn read_line(
    affixes: &Affixes,
    line: &str,
) -> Result<(String, Vec<Flag>), &'static str> {
    let entry = line.split_whitespace().next().unwrap_or_default();
    let entry = entry.replace("\\/", "\0");
    let (word, flags) = entry.split_once('/').unwrap_or((&entry, ""));
    let word = affixes.without_ignored(&word.replace('\0', "/"));
    Ok((word, affixes.flags(flags)?))
}

/// The forms that the flags give, whether or not any line forbids them.
pub(super) fn expand(affixes: &Affixes, headword: &str, flags: &[Flag]) -> Expansion {
    let mut expander = Expander {
        affixes,
        flags,
        found: Expansion {
            headword: headword.to_owned(),
            flags: flags.to_vec(),
            ..Expansion::default()
        },
    };
    if !has(flags, affixes.only_in_compound) {
        expander.add_all(headword);
    }
    expander.found
}

struct Expander<'a> {
    affixes: &'a Affixes,
    /// Those of the headword.
    flags: &'a [Flag],
    found: Expansion,
}

impl<'a> Expander<'a> {
    fn add_all(&mut self, headword: &str) {
        let affixes = self.affixes;
        self.add(headword, &[]);
        self.each_suffixed(headword, self.flags, Self::add);
        // A prefix may allow suffixes that the headword does not take without it.
        for prefix in affixes.rules(Side::Prefix, self.flags) {
            self.each_suffixed(headword, &prefix.continuation, |this, form, suffixes| {
                this.add_prefixed(prefix, form, suffixes);
            });
        }
    }

    /// Visits the word with each suffix of `flags`, and with each second suffix after that.
    fn each_suffixed(
        &mut self,
        word: &str,
        flags: &[Flag],
        visit: impl Fn(&mut Self, &str, &[&'a Rule]),
    ) {
        let affixes = self.affixes;
        for first in affixes.rules(Side::Suffix, flags) {
            let Some(form) = affixes.apply(first, word) else {
                continue;
            };
            visit(self, &form, &[first]);
            for second in affixes.rules(Side::Suffix, &first.continuation) {
                if let Some(longer) = affixes.apply(second, &form) {
                    visit(self, &longer, &[first, second]);
                }
            }
        }
    }

    /// Adds a form that has these suffixes, by itself and with each prefix.
    fn add(&mut self, form: &str, suffixes: &[&'a Rule]) {
        if self.is_word(None, suffixes) {
            self.found.plain.push(form.to_owned());
        }
        let affixes = self.affixes;
        let continuations = suffixes.iter().map(|suffix| &suffix.continuation[..]);
        for flags in continuations.chain([self.flags]) {
            for prefix in affixes.rules(Side::Prefix, flags) {
                self.add_prefixed(prefix, form, suffixes);
            }
        }
    }

    fn add_prefixed(&mut self, prefix: &Rule, form: &str, suffixes: &[&Rule]) {
        if self.is_word(Some(prefix), suffixes) {
            self.found.prefixed.extend(self.affixes.apply(prefix, form));
        }
    }

    /// Whether the special flags let the headword stand alone with just these affixes.
    fn is_word(&self, prefix: Option<&Rule>, suffixes: &[&Rule]) -> bool {
        let affixes = self.affixes;
        let all = || prefix.into_iter().chain(suffixes.iter().copied());
        if all().next().is_none() {
            return !has(self.flags, affixes.needs_affix);
        }
        let is_circumfix = |rule: &Rule| has(&rule.continuation, affixes.circumfix);
        // Hunspell looks for a circumfix from its suffix, and so lets its prefix stand alone.
        let is_balanced = suffixes
            .first()
            .is_none_or(|suffix| is_circumfix(suffix) == prefix.is_some_and(is_circumfix));
        let has_both_sides = prefix.is_some() && !suffixes.is_empty();
        is_balanced
            && (!has_both_sides || all().all(|rule| rule.combines))
            && !all().any(|rule| has(&rule.continuation, affixes.only_in_compound))
            && !all().all(|rule| has(&rule.continuation, affixes.needs_affix))
    }
}
