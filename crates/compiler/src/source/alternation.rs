//! Sound classes, and rules of the form `from → to / before _ after` over a stem and a suffix.

use std::sync::OnceLock;

use regex::Regex;
use rustc_hash::FxHashMap;

use super::probe::{Edge, Probe, Unseen};
use super::problem::{Problem, Scalar};

/// Bytes of a pattern with its sound classes written out.
const LONGEST_PATTERN: usize = 8192;
const RULE_SHAPE: &str = "a rule reads `from → to / before _ after`, as in `k → c / _ + e`";

/// The sound classes.
#[derive(Debug, Default)]
pub struct Sounds {
    /// Each class as a regular expression.
    patterns: FxHashMap<String, String>,
    letters: String,
}

impl Sounds {
    pub(super) fn new(classes: &[(Scalar, Vec<Scalar>)], problems: &mut Vec<Problem>) -> Self {
        let by_name: FxHashMap<&str, &[Scalar]> = classes
            .iter()
            .map(|(name, members)| (&**name, members.as_slice()))
            .collect();
        let mut patterns = FxHashMap::default();
        let mut letters = String::new();
        for (name, members) in classes {
            let (mut sounds, mut seen) = (Vec::new(), vec![&**name]);
            let mut pending: Vec<&Scalar> = members.iter().collect();
            while let Some(member) = pending.pop() {
                let Some(class) = member
                    .strip_prefix('<')
                    .and_then(|rest| rest.strip_suffix('>'))
                else {
                    sounds.push(regex::escape(member));
                    letters.push_str(member);
                    continue;
                };
                if class == &**name {
                    problems.push(member.problem(format!("the class `{class}` holds itself")));
                } else if !by_name.contains_key(class) {
                    let class = Scalar::new(class, member.place);
                    problems.push(class.unknown("sound class", by_name.keys().copied()));
                } else if !seen.contains(&class) {
                    seen.push(class);
                    pending.extend(by_name[class]);
                }
            }
            // The longest first, so that `ch` is one sound.
            sounds.sort_by(|a, b| b.len().cmp(&a.len()).then(a.cmp(b)));
            sounds.dedup();
            patterns.insert(name.to_string(), format!("(?:{})", sounds.join("|")));
        }
        Self { patterns, letters }
    }

    /// The characters of all the sounds, some more than once.
    pub fn letters(&self) -> impl Iterator<Item = char> {
        self.letters.chars()
    }

    /// A piece of `source` as a plain regular expression.
    pub fn expand(&self, piece: &str, source: &Scalar) -> Result<String, Problem> {
        let piece = plain(piece);
        let (mut pattern, mut rest) = (String::new(), piece.as_str());
        while let Some((before, after)) = rest.split_once('<') {
            let (name, after) = (after.split_once('>'))
                .ok_or_else(|| source.problem("`<` is never closed by `>`"))?;
            let class = self.patterns.get(name).ok_or_else(|| {
                Scalar::new(name, source.place)
                    .unknown("sound class", self.patterns.keys().map(|k| &**k))
            })?;
            pattern.extend([before, class]);
            rest = after;
            if pattern.len() > LONGEST_PATTERN {
                break;
            }
        }
        pattern.push_str(rest);
        match pattern.len() > LONGEST_PATTERN {
            true => {
                Err(source.problem(format!("the pattern is over {LONGEST_PATTERN} bytes long")))
            }
            false => Ok(pattern),
        }
    }
}

fn plain(piece: &str) -> String {
    piece.replace(|letter: char| letter.is_whitespace() || letter == '∅', "")
}

#[derive(Debug)]
pub struct Alternation {
    pub name: Scalar,
    /// Letters for the names of the sub-paradigms that it gives rise to.
    pub mark: String,
    /// The cells, parts and derivations that it is confined to.
    pub only: Option<Vec<Scalar>>,
    pub rules: Vec<Rule>,
}

impl Alternation {
    /// Applies the first rule that fits, and tells whether there was one.
    pub fn apply(&self, stem: &mut String, suffix: &mut String, unseen: &mut Unseen) -> bool {
        let fits =
            |rule: &&Rule| rule.suffix.probe.starts(suffix) && rule.stem.probe.ends(stem, unseen);
        let Some(rule) = self.rules.iter().find(fits) else {
            return false;
        };
        rule.stem.rewrite(stem);
        rule.suffix.rewrite(suffix);
        true
    }
}

#[derive(Debug)]
pub struct Rule {
    stem: Side,
    suffix: Side,
}

/// What a rule asks of the stem or the suffix, and what it does to it.
#[derive(Debug)]
struct Side {
    probe: Probe,
    edit: Option<Edit>,
}

#[derive(Debug)]
struct Edit {
    pattern: String,
    /// Built on first use, since one user's words need few of the rules.
    regex: OnceLock<Option<Regex>>,
    replacement: String,
}

/// The context before, the letters to replace and the context after, as regular expressions.
type Pieces<'a> = [&'a str; 3];

impl Rule {
    pub(super) fn parse(source: &Scalar, sounds: &Sounds) -> Result<Self, Problem> {
        let malformed = |cause: &str| source.problem(cause).help(RULE_SHAPE);
        let (from, rest) = (source.split_once('→').or_else(|| source.split_once("->")))
            .ok_or_else(|| malformed("the rule has no `→`"))?;
        let (to, context) = rest.split_once('/').unwrap_or((rest, "_"));
        let (before, after) = (context
            .split_once('_')
            .filter(|(_, after)| !after.contains('_')))
        .ok_or_else(|| malformed("the context needs exactly one `_`"))?;
        if [before, from, after].concat().matches('+').count() != 1 {
            return Err(malformed(
                "the rule needs exactly one `+`, the joint of stem and suffix",
            ));
        }
        let to = plain(to);
        if to.matches('+').count() != from.matches('+').count() {
            return Err(malformed(
                "`+` must stand on both sides of `→` or on neither",
            ));
        }
        if to.contains(['<', '[', '(', '|', '*', '?', '$', '^', '→']) {
            return Err(malformed("only plain letters may follow `→`"));
        }
        let side = |pieces: Pieces<'_>, to: Option<&str>, joint: Edge| {
            let [before, from, after] = pieces.map(|piece| sounds.expand(piece, source));
            Side::new([&before?, &from?, &after?], to, joint).map_err(|cause| source.problem(cause))
        };
        let (stem, suffix) = if let Some((left, right)) = before.split_once('+') {
            (
                side([left, "", ""], None, Edge::End),
                side([right, from, after], Some(&to), Edge::Start),
            )
        } else if let Some((left, right)) = after.split_once('+') {
            (
                side([before, from, left], Some(&to), Edge::End),
                side(["", "", right], None, Edge::Start),
            )
        } else {
            let (left, right) = from.split_once('+').unwrap_or_default();
            let (to_left, to_right) = to.split_once('+').unwrap_or_default();
            (
                side([before, left, ""], Some(to_left), Edge::End),
                side(["", right, after], Some(to_right), Edge::Start),
            )
        };
        Ok(Self {
            stem: stem?,
            suffix: suffix?,
        })
    }
}

impl Side {
    /// The `joint` is at the end of a stem, and at the start of a suffix.
    fn new(pieces: Pieces<'_>, replacement: Option<&str>, joint: Edge) -> Result<Self, String> {
        let [before, from, after] = pieces;
        let pattern = format!("(?:{before})(?<from>{from})(?:{after})");
        let probe = Probe::new(&pattern, joint)?;
        let pattern = match joint {
            Edge::End => format!("{pattern}$"),
            Edge::Start => format!("^{pattern}"),
        };
        let edit = replacement
            .filter(|to| *to != from)
            .map(|replacement| Edit {
                pattern,
                regex: OnceLock::new(),
                replacement: replacement.to_owned(),
            });
        Ok(Self { probe, edit })
    }

    fn rewrite(&self, text: &mut String) {
        let Some(edit) = &self.edit else { return };
        let regex = edit.regex.get_or_init(|| Regex::new(&edit.pattern).ok());
        let found = regex
            .as_ref()
            .and_then(|regex| regex.captures(text)?.name("from"));
        if let Some(range) = found.map(|found| found.range()) {
            text.replace_range(range, &edit.replacement);
        }
    }
}
