//! All that the YAML files of a language define, in one namespace.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::NOTATION_VERSION;
use super::alternation::{Alternation, Rule, Sounds};
use super::files::{Role, Sources};
use super::formation::{Formation, Kind, MOST_FORMATIONS};
use super::paradigm::{COMMONEST, Paradigm, TABLE_KEYS, Table};
use super::probe::Probe;
use super::problem::{Place, Problem, Scalar};
use super::reader::Reader;
use super::yaml::{self, Node};
use crate::tag::{Tag, TagPattern, Tagset};

pub const SECTIONS: &[&str] = &[
    "version",
    "tagset",
    "sounds",
    "alternations",
    "prefixes",
    "endings",
    "paradigms",
    "compounds",
    "prefixations",
    "clitics",
    "tokens",
    "ranking",
    "guesser",
];
pub const ALTERNATION_KEYS: &[&str] = &["rules", "mark", "only"];
pub const PREFIX_KEYS: &[&str] = &["text", "symbol", "sets", "in-lemma", "cost"];
pub const TOKEN_KEYS: &[&str] = &["pattern", "tag", "symbol", "frequency", "guess"];
pub const GUESSER_KEYS: &[&str] = &[
    "prefixes",
    "first-parts",
    "compounds",
    "names",
    "ranking",
    "name-ranking",
];
pub const MOST_PREFIXES: usize = 8;
const DEEPEST_INHERITANCE: usize = 32;

/// Things in the order of their definition, found by name.
#[derive(Debug)]
pub struct Named<T> {
    items: Vec<(Scalar, T)>,
    index: FxHashMap<Arc<str>, usize>,
}

impl<T> FromIterator<(Scalar, T)> for Named<T> {
    fn from_iter<I: IntoIterator<Item = (Scalar, T)>>(items: I) -> Self {
        let items: Vec<(Scalar, T)> = items.into_iter().collect();
        let index = items
            .iter()
            .map(|(name, _)| Arc::clone(&name.text))
            .zip(0..)
            .collect();
        Self { items, index }
    }
}

impl<T> Named<T> {
    pub fn position(&self, name: &str) -> Option<usize> {
        self.index.get(name).copied()
    }

    pub fn get(&self, name: &str) -> Option<&T> {
        self.position(name).map(|at| &self[at])
    }

    /// The position of a `kind` of thing that must be defined.
    pub fn find(&self, kind: &str, name: &Scalar) -> Result<usize, Problem> {
        self.position(name)
            .ok_or_else(|| name.unknown(kind, self.names()))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.items.iter().map(|(name, _)| &**name)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.items.iter().map(|(_, item)| item)
    }
}

impl<T> std::ops::Index<usize> for Named<T> {
    type Output = T;

    fn index(&self, at: usize) -> &T {
        &self.items[at].1
    }
}

#[derive(Clone, Debug)]
pub struct Prefix {
    pub text: String,
    pub symbol: String,
    /// Positions of the tag, each with its new value.
    pub sets: Vec<(usize, u8)>,
    pub in_lemma: bool,
    pub cost: u8,
}

/// Tokens that a pattern describes, such as numbers. Each is its own lemma.
#[derive(Clone, Debug)]
pub struct TokenClass {
    pub symbol: String,
    pub pattern: String,
    /// The bytes that a match can start with.
    pub first_bytes: Vec<u8>,
    pub tags: Vec<Tag>,
    pub frequency: u8,
    pub is_guess: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Guesser {
    /// Productive prefixes.
    pub prefixes: Vec<String>,
    /// Patterns for the first part of a compound.
    pub first_parts: Vec<String>,
    /// The words that may end a compound.
    pub compounds: Option<TagPattern>,
    /// The words that may also be names when capitalized.
    pub names: Option<TagPattern>,
}

/// What takes the place of the language's `ranking` for unknown words, unless it is empty.
#[derive(Debug, Default)]
pub struct GuessRanking {
    pub common: Vec<(TagPattern, u8)>,
    pub names: Vec<(TagPattern, u8)>,
}

#[derive(Debug)]
pub struct Language {
    pub tagset: Tagset,
    pub sounds: Sounds,
    pub alternations: Named<Alternation>,
    pub prefixes: Named<Prefix>,
    pub endings: Named<Table>,
    /// As written.
    pub written: Named<Paradigm>,
    /// With all that they inherit; `None` where that fails.
    pub paradigms: Named<Option<Paradigm>>,
    pub formations: Vec<Formation>,
    /// Where the name of each of those rules is written.
    pub formation_names: Vec<Scalar>,
    pub tokens: Vec<TokenClass>,
    /// How many frequency classes rarer than the lemma its forms with these tags are.
    pub ranking: Vec<(TagPattern, u8)>,
    pub guesser: Guesser,
    pub guess_ranking: GuessRanking,
}

type Section<'n> = Vec<(&'n Scalar, &'n Node)>;

impl Language {
    /// `None` if the files are too broken for the paradigms to be checked.
    pub fn read(sources: &Sources, problems: &mut Vec<Problem>) -> Option<Self> {
        let mut reader = Reader::default();
        let documents: Vec<Option<Node>> = (sources.iter())
            .filter(|(_, file)| file.role == Role::Paradigms)
            .map(|(start, file)| reader.note(yaml::parse(&file.text, start)))
            .collect();
        let all_read = documents.iter().all(Option::is_some);
        let language = reader.language(sources, documents.iter().flatten(), all_read);
        let is_misread = super::slips::trace_problems(sources, &mut reader.problems);
        problems.append(&mut reader.problems);
        language.filter(|_| !is_misread)
    }
}

impl Reader {
    fn language<'n>(
        &mut self,
        sources: &Sources,
        documents: impl Iterator<Item = &'n Node>,
        mut all_read: bool,
    ) -> Option<Language> {
        let mut sections = Section::new();
        for document in documents {
            let fields = self.fields(document, &[SECTIONS]);
            match self.check_version(document, fields.get("version")) {
                Some(()) => sections.extend(self.entries(Some(document))),
                None => all_read = false,
            }
        }
        let mut definitions = |name: &str| self.definitions(sources, &sections, name);
        let [
            sounds,
            alternations,
            prefixes,
            endings,
            paradigms,
            tokens,
            ranking,
        ] = [
            "sounds",
            "alternations",
            "prefixes",
            "endings",
            "paradigms",
            "tokens",
            "ranking",
        ]
        .map(&mut definitions);
        let written = self.each(&paradigms, |reader, name, node| {
            Some(reader.paradigm(name, node))
        });
        let endings = self.each(&endings, |reader, _, node| {
            let fields = reader.fields(node, &[TABLE_KEYS]);
            Some(reader.table(&fields))
        });
        // What an unread file defines would be reported as unknown all over the others.
        if !all_read {
            return None;
        }
        let Some((name, node)) = self.only_section(&sections, "tagset") else {
            let nowhere = Place {
                file: u32::MAX,
                offset: 0,
            };
            let folder = format!("paradigms/{}", sources.language);
            return self.fail(nowhere.problem(format!("no file in {folder} has a `tagset`")));
        };
        let tagset = self.tagset(name, node)?;
        let classes: Vec<_> = sounds
            .iter()
            .map(|&(name, node)| (name.clone(), self.texts(node)))
            .collect();
        let sounds = Sounds::new(&classes, &mut self.problems);
        if let Some((extra, _)) = prefixes.get(MOST_PREFIXES) {
            return self
                .fail(extra.problem(format!("a language has at most {MOST_PREFIXES} prefixes")));
        }
        let (formation_names, formations) = self.formations(sources, &sections, &tagset);
        let guesser = self.only_section(&sections, "guesser");
        let guesser = guesser.map(|(_, node)| self.guesser(node, &tagset));
        let (guesser, guess_ranking) = guesser.unwrap_or_default();
        Some(Language {
            formations,
            formation_names,
            alternations: self.each(&alternations, |reader, name, node| {
                Some(reader.alternation(name, node, &sounds))
            }),
            prefixes: self.each(&prefixes, |reader, name, node| {
                Some(reader.prefix(name, node, &tagset))
            }),
            paradigms: (written.iter())
                .map(|paradigm| (paradigm.name.clone(), self.inherit(paradigm, &written)))
                .collect(),
            tokens: tokens
                .iter()
                .filter_map(|(name, node)| self.token(name, node, &tagset))
                .collect(),
            ranking: self.ranking(&ranking, &tagset),
            guesser,
            guess_ranking,
            tagset,
            sounds,
            endings,
            written,
        })
    }

    fn formations(
        &mut self,
        sources: &Sources,
        sections: &Section<'_>,
        tagset: &Tagset,
    ) -> (Vec<Scalar>, Vec<Formation>) {
        let mut rules = Vec::new();
        for kind in Kind::ALL {
            for (name, node) in self.definitions(sources, sections, kind.section()) {
                let rule = self.formation(kind, name, node, tagset);
                rules.extend(rule.map(|rule| (name.clone(), rule)));
            }
        }
        if let Some((extra, _)) = rules.get(MOST_FORMATIONS) {
            let message =
                format!("a language has at most {MOST_FORMATIONS} rules of word formation");
            self.problems.push(extra.problem(message));
            rules.truncate(MOST_FORMATIONS);
        }
        rules.into_iter().unzip()
    }

    fn check_version(&mut self, document: &Node, version: Option<&Node>) -> Option<()> {
        let Some(version) = version else {
            let problem = document
                .place()
                .problem("the file does not state its version");
            self.problems
                .push(problem.help(format!("start it with `version: {NOTATION_VERSION}`")));
            return Some(());
        };
        let version = self.text(version)?;
        self.note(super::check_version(&version))
    }

    /// The entries of a section, from all the files that have it.
    fn definitions<'n>(
        &mut self,
        sources: &Sources,
        sections: &Section<'n>,
        name: &str,
    ) -> Section<'n> {
        let mut first_places = FxHashMap::default();
        let mut all = Section::new();
        for (_, section) in sections.iter().filter(|(key, _)| &*key.text == name) {
            for (key, node) in self.entries(Some(section)) {
                let first = *first_places.entry(&key.text).or_insert(key.place);
                if first == key.place {
                    all.push((key, node));
                } else {
                    let problem = key.problem(format!("duplicate `{}` under `{name}`", key.text));
                    self.problems
                        .push(problem.help(format!("the first is at {}", sources.cite(first))));
                }
            }
        }
        all
    }

    fn only_section<'n>(
        &mut self,
        sections: &Section<'n>,
        name: &str,
    ) -> Option<(&'n Scalar, &'n Node)> {
        let mut found = sections.iter().filter(|(key, _)| &*key.text == name);
        let first = found.next().copied();
        let message = format!("duplicate `{name}`: a language has only one");
        self.problems
            .extend(found.map(|(key, _)| key.problem(&message)));
        first
    }

    fn each<T>(
        &mut self,
        section: &Section<'_>,
        mut read: impl FnMut(&mut Self, &Scalar, &Node) -> Option<T>,
    ) -> Named<T> {
        (section.iter())
            .filter_map(|&(name, node)| Some((name.clone(), read(self, name, node)?)))
            .collect()
    }

    fn inherit(&mut self, paradigm: &Paradigm, written: &Named<Paradigm>) -> Option<Paradigm> {
        let mut line = vec![paradigm];
        while let Some(like) = &line[line.len() - 1].like {
            let parent = &written[self.note(written.find("paradigm", like))?];
            if let Some(at) = line
                .iter()
                .position(|known| known.name.text == parent.name.text)
            {
                let names: Vec<&str> = line
                    .iter()
                    .chain([&parent])
                    .map(|link| &*link.name)
                    .collect();
                // A paradigm that only leads into the cycle is not at fault.
                let own = paradigm.like.as_ref().unwrap_or(like);
                let problem = own.problem(format!("inheritance cycle: {}", names.join(" → ")));
                self.problems.extend((at == 0).then_some(problem));
                return None;
            }
            if line.len() == DEEPEST_INHERITANCE {
                return self
                    .fail(like.problem(format!("inheritance is over {DEEPEST_INHERITANCE} deep")));
            }
            line.push(parent);
        }
        let mut merged = Paradigm {
            template: paradigm.template,
            examples: paradigm.examples.clone(),
            ..Paradigm::default()
        };
        line.iter()
            .rev()
            .for_each(|ancestor| merged.merge(ancestor));
        Some(merged)
    }

    fn alternation(&mut self, name: &Scalar, node: &Node, sounds: &Sounds) -> Alternation {
        let (mut rules, mut mark, mut only) = (Some(node), None, None);
        if let Node::Map(..) = node {
            let fields = self.fields(node, &[ALTERNATION_KEYS]);
            rules = self.required(&fields, "rules", name);
            mark = self.text_of(&fields, "mark");
            only = self.texts_of(&fields, "only");
        }
        let rules = rules.map(|rules| self.texts(rules)).unwrap_or_default();
        Alternation {
            name: name.clone(),
            mark: mark.unwrap_or_default().to_string(),
            only,
            rules: rules
                .iter()
                .filter_map(|rule| self.note(Rule::parse(rule, sounds)))
                .collect(),
        }
    }

    fn prefix(&mut self, name: &Scalar, node: &Node, tagset: &Tagset) -> Prefix {
        let fields = self.fields(node, &[PREFIX_KEYS]);
        let text = self
            .letters(fields.get("text"))
            .unwrap_or_else(|| name.clone());
        if text.is_empty() {
            self.problems
                .push(text.problem("a prefix needs at least one letter"));
        }
        self.required(&fields, "symbol", name);
        Prefix {
            sets: self.marks(fields.get("sets"), tagset),
            text: text.to_string(),
            symbol: self.symbol(&fields).unwrap_or_default().to_string(),
            in_lemma: self.flag_of(&fields, "in-lemma").unwrap_or(false),
            cost: fields
                .get("cost")
                .and_then(|cost| self.number(cost, COMMONEST))
                .unwrap_or(1),
        }
    }

    /// The positions of a tag that `sets` names, each with its new value.
    pub(super) fn marks(&mut self, sets: Option<&Node>, tagset: &Tagset) -> Vec<(usize, u8)> {
        let entries = self.entries(sets).into_iter();
        let marks = entries.filter_map(|(position, value)| {
            let at = self.position_named(tagset, position);
            let (at, value) = at.zip(self.text(value))?;
            Some((at, self.value_in(tagset, at, &value)?))
        });
        marks.collect()
    }

    fn token(&mut self, name: &Scalar, node: &Node, tagset: &Tagset) -> Option<TokenClass> {
        let fields = self.fields(node, &[TOKEN_KEYS]);
        let [pattern, tags, _] =
            ["pattern", "tag", "symbol"].map(|key| self.required(&fields, key, name));
        let tags = (self.texts(tags?).into_iter())
            .filter_map(|tag| self.tag(tagset, &Node::Text(tag)))
            .collect();
        let pattern = self.text(pattern?)?;
        let probe = self.probe(&pattern)?;
        let frequency = fields
            .get("frequency")
            .and_then(|node| self.number(node, COMMONEST));
        Some(TokenClass {
            symbol: self.symbol(&fields)?.to_string(),
            pattern: pattern.to_string(),
            first_bytes: (0..=u8::MAX)
                .filter(|&byte| probe.may_start_with(byte))
                .collect(),
            tags,
            frequency: frequency.unwrap_or(COMMONEST),
            is_guess: self.flag_of(&fields, "guess").unwrap_or(false),
        })
    }

    fn probe(&mut self, pattern: &Scalar) -> Option<Probe> {
        self.note(Probe::for_start(pattern).map_err(|cause| pattern.problem(cause)))
    }

    pub(super) fn pattern(&mut self, tagset: &Tagset, text: &Scalar) -> Option<TagPattern> {
        self.note(TagPattern::parse(tagset, text).map_err(|error| text.problem(error.to_string())))
    }

    fn ranking(&mut self, entries: &Section<'_>, tagset: &Tagset) -> Vec<(TagPattern, u8)> {
        let ranked = entries.iter().filter_map(|(tags, cost)| {
            let tags = self.pattern(tagset, tags);
            tags.zip(self.number(cost, COMMONEST))
        });
        ranked.collect()
    }

    fn guesser(&mut self, node: &Node, tagset: &Tagset) -> (Guesser, GuessRanking) {
        let fields = self.fields(node, &[GUESSER_KEYS]);
        let [prefixes, first_parts] =
            ["prefixes", "first-parts"].map(|key| self.texts_of(&fields, key).unwrap_or_default());
        let [compounds, names] = ["compounds", "names"].map(|key| {
            self.text_of(&fields, key)
                .and_then(|text| self.pattern(tagset, &text))
        });
        let [common, of_names] = ["ranking", "name-ranking"].map(|key| {
            let entries = self.entries(fields.get(key));
            self.ranking(&entries, tagset)
        });
        let ranking = GuessRanking {
            common,
            names: of_names,
        };
        let guesser = Guesser {
            prefixes: prefixes.iter().map(|prefix| prefix.to_string()).collect(),
            first_parts: (first_parts.iter())
                .filter_map(|pattern| self.probe(pattern).map(|_| pattern.to_string()))
                .collect(),
            compounds,
            names,
        };
        (guesser, ranking)
    }
}
