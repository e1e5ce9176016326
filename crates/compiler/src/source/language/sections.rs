//! Reads a [`Language`]: gathers each section from all the files, and reads its definitions.

use rustc_hash::FxHashMap;

use super::{GuessRanking, Guesser, Language, MOST_PREFIXES, Named, Prefix, TokenClass};
use crate::source::alternation::{Alternation, Rule, Sounds};
use crate::source::files::{Role, Sources};
use crate::source::formation::{Formation, Kind, MOST_FORMATIONS};
use crate::source::keys::{
    ALTERNATION_KEYS, GUESSER_KEYS, PREFIX_KEYS, SECTIONS, TABLE_KEYS, TOKEN_KEYS,
};
use crate::source::paradigm::{COMMONEST, Paradigm};
use crate::source::probe::Probe;
use crate::source::problem::{Place, Problem, Scalar};
use crate::source::reader::Reader;
use crate::source::slips;
use crate::source::version::{NOTATION_VERSION, check_version};
use crate::source::yaml::{self, Node};
use crate::tag::{TagPattern, Tagset};

const DEEPEST_INHERITANCE: usize = 32;

type Section<'n> = Vec<(&'n Scalar, &'n Node)>;

impl Language {
    /// `None` if the files are too broken for the paradigms to be checked.
    pub fn read(sources: &Sources, problems: &mut Vec<Problem>) -> Option<Self> {
        let mut reader = Reader::default();
        let mut documents = Vec::new();
        let mut parsed_files = Vec::new();
        let mut all_read = true;
        for (start, file) in sources
            .iter()
            .filter(|(_, file)| file.role == Role::Paradigms)
        {
            match reader.note(yaml::parse(&file.text, start)) {
                Some(document) => {
                    documents.push(document);
                    parsed_files.push((start, file));
                }
                None => all_read = false,
            }
        }
        let language = reader.language(sources, &documents, all_read);
        let mut is_misread = false;
        for (start, file) in parsed_files {
            is_misread |= slips::trace_problems(&file.text, start, &mut reader.problems);
        }
        problems.append(&mut reader.problems);
        language.filter(|_| !is_misread)
    }
}

impl Reader {
    fn language(
        &mut self,
        sources: &Sources,
        documents: &[Node],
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
        let sounds = definitions("sounds");
        let alternations = definitions("alternations");
        let prefixes = definitions("prefixes");
        let endings = definitions("endings");
        let paradigms = definitions("paradigms");
        let tokens = definitions("tokens");
        let ranking = definitions("ranking");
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
        self.note(check_version(&version))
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
