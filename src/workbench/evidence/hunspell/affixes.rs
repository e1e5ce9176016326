//! Reads a Hunspell affix file: its prefixes, its suffixes and the flags with a special meaning.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Diagnostic, Diagnostics};

pub(in crate::workbench) type Flag = u32;

#[derive(Clone, Copy, Default)]
enum FlagStyle {
    #[default]
    Letter,
    TwoLetters,
    Number,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Side {
    Prefix,
    Suffix,
}

/// What one letter of a condition may be.
struct LetterTest {
    letters: Vec<char>,
    is_negated: bool,
}

/// One `PFX` or `SFX` line.
pub(super) struct Rule {
    side: Side,
    strip: String,
    add: String,
    /// In the order in which they are met from the word's edge.
    condition: Vec<LetterTest>,
    /// The flags that the affixed word has.
    pub(super) continuation: Vec<Flag>,
    /// Whether a word may have an affix on its other side as well.
    pub(super) combines: bool,
}

/// The rules of one flag on one side.
#[derive(Default)]
struct Class {
    /// What the latest header says.
    combines: bool,
    rules: Vec<Rule>,
}

#[derive(Default)]
pub(super) struct Affixes {
    style: FlagStyle,
    /// `None` until the line that counts them.
    aliases: Option<Vec<Vec<Flag>>>,
    /// A prefix and a suffix may share a flag and still be two classes.
    classes: FxHashMap<(Side, Flag), Class>,
    ignored_letters: Vec<char>,
    may_strip_all: bool,
    /// Marks a stem or an affix that makes no word without a further affix.
    pub(super) needs_affix: Option<Flag>,
    pub(super) forbidden: Option<Flag>,
    pub(super) only_in_compound: Option<Flag>,
    /// Marks a prefix and a suffix that go together.
    pub(super) circumfix: Option<Flag>,
}

/// The encoding that an affix file declares, which is that of its dictionary too.
pub(super) fn declared_encoding(affixes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let line = affixes
        .split(|&byte| byte == b'\n')
        .find_map(|line| line.strip_prefix(b"SET"))?;
    let label = line.trim_ascii();
    encoding_rs::Encoding::for_label(label.strip_prefix(b"microsoft-").unwrap_or(label))
}

impl Affixes {
    pub(super) fn read(name: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut affixes = Self::default();
        let mut mistakes = Vec::new();
        for (line, number) in text.lines().zip(1..) {
            let fields: Vec<&str> = line.split_whitespace().collect();
            if let Err(cause) = affixes.read_line(&fields) {
                mistakes.push(Diagnostic::on_line(name, number, 1, line, cause));
            }
        }
        match mistakes.is_empty() {
            true => Ok(affixes),
            false => Err(mistakes.into_iter().collect()),
        }
    }

    fn read_line(&mut self, fields: &[&str]) -> Result<(), &'static str> {
        match fields {
            ["FLAG", style, ..] => self.style = flag_style(style)?,
            ["AF", ..] if self.aliases.is_none() => self.aliases = Some(Vec::new()),
            ["AF", flags, ..] => {
                let flags = self.plain_flags(flags)?;
                self.aliases.get_or_insert_default().push(flags);
            }
            ["IGNORE", letters, ..] => self.ignored_letters = letters.chars().collect(),
            ["FULLSTRIP", ..] => self.may_strip_all = true,
            ["NEEDAFFIX" | "PSEUDOROOT", flag, ..] => self.needs_affix = Some(self.flag(flag)?),
            ["FORBIDDENWORD", flag, ..] => self.forbidden = Some(self.flag(flag)?),
            ["ONLYINCOMPOUND", flag, ..] => self.only_in_compound = Some(self.flag(flag)?),
            ["CIRCUMFIX", flag, ..] => self.circumfix = Some(self.flag(flag)?),
            ["PFX", rest @ ..] => self.read_affix(Side::Prefix, rest)?,
            ["SFX", rest @ ..] => self.read_affix(Side::Suffix, rest)?,
            _ => {}
        }
        Ok(())
    }

    fn read_affix(&mut self, side: Side, fields: &[&str]) -> Result<(), &'static str> {
        let [flag, strip, add, rest @ ..] = fields else {
            return Err("expected a flag, what to strip, what to add and a condition");
        };
        let class = (side, self.flag(flag)?);
        let is_later_header = ["Y", "N"].contains(strip)
            && add.parse::<usize>().is_ok_and(|count| count > 0)
            && rest.first().is_none_or(|next| next.starts_with('#'));
        if is_later_header || !self.classes.contains_key(&class) {
            self.classes.entry(class).or_default().combines = *strip == "Y";
            return Ok(());
        }
        let (add, continuation) = add.split_once('/').unwrap_or((add, ""));
        let letters = |field| if field == "0" { "" } else { field };
        let mut condition = read_condition(rest.first().unwrap_or(&"."))?;
        if side == Side::Suffix {
            condition.reverse();
        }
        let rule = Rule {
            side,
            strip: letters(strip).to_owned(),
            add: self.without_ignored(letters(add)),
            condition,
            continuation: self.flags(continuation)?,
            combines: self.classes[&class].combines,
        };
        self.classes.entry(class).or_default().rules.push(rule);
        Ok(())
    }

    fn plain_flags(&self, text: &str) -> Result<Vec<Flag>, &'static str> {
        let letters: Vec<Flag> = text.chars().map(Flag::from).collect();
        let joined = |pair: &[Flag]| pair.iter().fold(0, |flag, letter| flag << 16 | letter);
        match self.style {
            FlagStyle::Letter => Ok(letters),
            FlagStyle::TwoLetters => Ok(letters.chunks(2).map(joined).collect()),
            FlagStyle::Number => text
                .split_terminator(',')
                .map(|number| number.parse().map_err(|_| "expected numbers as flags"))
                .collect(),
        }
    }

    fn flag(&self, text: &str) -> Result<Flag, &'static str> {
        let flags = self.plain_flags(text)?;
        flags.first().copied().ok_or("expected a flag")
    }

    /// The flags after a slash, which may be given by the number of an alias.
    pub(super) fn flags(&self, text: &str) -> Result<Vec<Flag>, &'static str> {
        let aliases = self.aliases.as_deref().unwrap_or_default();
        if aliases.is_empty() || text.is_empty() {
            return self.plain_flags(text);
        }
        let number = text.parse::<usize>().ok();
        let alias = number.and_then(|number| aliases.get(number.checked_sub(1)?));
        alias.cloned().ok_or("expected the number of an `AF` line")
    }

    pub(super) fn without_ignored(&self, word: &str) -> String {
        word.replace(&self.ignored_letters[..], "")
    }

    /// The rules that any of `flags` has on one side.
    pub(super) fn rules(&self, side: Side, flags: &[Flag]) -> impl Iterator<Item = &Rule> {
        let classes = flags
            .iter()
            .filter_map(move |&flag| self.classes.get(&(side, flag)));
        classes.flat_map(|class| &class.rules)
    }

    /// The word with the rule's affix, if the rule fits it.
    pub(super) fn apply(&self, rule: &Rule, word: &str) -> Option<String> {
        let rest = match rule.side {
            Side::Prefix if rule.fits(word.chars()) => word.strip_prefix(&rule.strip)?,
            Side::Suffix if rule.fits(word.chars().rev()) => word.strip_suffix(&rule.strip)?,
            _ => return None,
        };
        (self.may_strip_all || !rest.is_empty()).then(|| match rule.side {
            Side::Prefix => [&rule.add, rest].concat(),
            Side::Suffix => [rest, &rule.add].concat(),
        })
    }
}

impl Rule {
    fn fits(&self, mut letters: impl Iterator<Item = char>) -> bool {
        self.condition.iter().all(|test| {
            let letter = letters.next();
            letter.is_some_and(|letter| test.letters.contains(&letter) != test.is_negated)
        })
    }
}

fn flag_style(name: &str) -> Result<FlagStyle, &'static str> {
    match name {
        "UTF-8" => Ok(FlagStyle::Letter),
        "long" => Ok(FlagStyle::TwoLetters),
        "num" => Ok(FlagStyle::Number),
        _ => Err("expected `FLAG UTF-8`, `FLAG long` or `FLAG num`"),
    }
}

fn read_condition(text: &str) -> Result<Vec<LetterTest>, &'static str> {
    let mut tests = Vec::new();
    let mut rest = text.chars();
    while let Some(letter) = rest.next() {
        tests.push(match letter {
            '.' => LetterTest {
                letters: Vec::new(),
                is_negated: true,
            },
            '[' => {
                let (inside, after) = rest.as_str().split_once(']').ok_or("`[` is never closed")?;
                rest = after.chars();
                let negated = inside.strip_prefix('^');
                LetterTest {
                    letters: negated.unwrap_or(inside).chars().collect(),
                    is_negated: negated.is_some(),
                }
            }
            _ => LetterTest {
                letters: vec![letter],
                is_negated: false,
            },
        });
    }
    Ok(tests)
}
