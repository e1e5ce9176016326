//! Requests for forms, in any tagset and as other tools write them.

use super::{Conversion, ConvertedTag};
use crate::tag::{Tag, TagError, TagPattern};
use crate::tagsets::Universal;
use crate::tagsets::morfflex::{self, Suffix};
use crate::{GenerateError, Reading, ReadingRef, Worker};

/// A tag, a pattern or UD features, as read by [`Conversion::request`].
#[derive(Clone, Debug)]
pub struct TagRequest(Asked);

#[derive(Clone, Debug)]
enum Asked {
    /// By UD features, or by the own tags with values that they have.
    Own(Box<TagPattern>),
    Converted(Box<Patterns>),
}

#[derive(Clone, Debug)]
struct Patterns {
    asked: TagPattern,
    /// The same, with the members of the sets that it names.
    widened: TagPattern,
    /// The tag, if it is spelt out in full.
    exact: Option<Tag>,
    /// The own tags that may match.
    sources: TagPattern,
}

impl TagRequest {
    /// The request as it was written.
    pub fn as_str(&self) -> &str {
        match &self.0 {
            Asked::Own(pattern) => pattern.as_str(),
            Asked::Converted(patterns) => patterns.asked.as_str(),
        }
    }

    /// The pattern of own tags, if the request needs no conversion.
    pub(crate) fn own_pattern(&self) -> Option<&TagPattern> {
        match &self.0 {
            Asked::Own(pattern) => Some(pattern),
            Asked::Converted(_) => None,
        }
    }
}

impl From<TagPattern> for TagRequest {
    fn from(pattern: TagPattern) -> Self {
        Self(Asked::Own(Box::new(pattern)))
    }
}

impl Conversion {
    /// Reads a request: a tag or pattern of this tagset, or UD features. The empty one asks for all.
    ///
    /// # Errors
    /// If it is malformed. If it belongs to another of the language's tagsets, the message names it.
    pub fn request(&self, tags: &str) -> Result<TagRequest, TagError> {
        if Universal::is_request(tags) {
            return self.0.analyzer.pattern(tags).map(TagRequest::from);
        }
        let as_own = self.is_own().then(|| self.0.analyzer.pattern(tags));
        let own_error = match as_own {
            Some(Ok(pattern)) => return Ok(pattern.into()),
            Some(Err(error)) => Some(error),
            None => None,
        };
        match self.patterns(tags) {
            Ok(patterns) => Ok(TagRequest(Asked::Converted(Box::new(patterns)))),
            Err(error) => Err(self.explained(tags, own_error.unwrap_or(error))),
        }
    }

    /// The other tagset of the language that a tag is written in, if this one does not have it.
    pub(crate) fn foreign_tagset(&self, tags: &str) -> Option<&str> {
        let reads = |tagset: &Self| tagset.rules().notation.read_request(tags).is_ok();
        if reads(self) {
            return None;
        }
        let other = self.others().iter().find(|other| reads(other));
        other.map(Self::name)
    }

    fn explained(&self, tags: &str, error: TagError) -> TagError {
        let Some(other) = self.foreign_tagset(tags) else {
            return error;
        };
        let cause = format!("it belongs to the tagset `{other}` (--tagset {other})");
        TagError::new(tags, error.position().map(|number| number - 1), cause)
    }

    fn patterns(&self, tags: &str) -> Result<Patterns, TagError> {
        let rules = self.rules();
        let asked = rules.notation.read_request(tags)?;
        let widened = asked.widened(&rules.notation.tagset);
        Ok(Patterns {
            exact: rules.notation.spelt_out(&asked),
            sources: rules.sources(self.0.analyzer.tagset(), &widened),
            asked,
            widened,
        })
    }

    /// Whether a request asks for a reading with one of its [tags](Self::tags).
    pub fn matches(
        &self,
        request: &TagRequest,
        reading: ReadingRef<'_>,
        tag: ConvertedTag,
    ) -> bool {
        match &request.0 {
            Asked::Own(pattern) => {
                let universal = self.0.analyzer.universal_or_empty();
                pattern.matches(reading.tag)
                    && universal.suits_lemma(
                        pattern,
                        reading.lemma,
                        reading.tag,
                        reading.features(),
                    )
            }
            Asked::Converted(patterns) => self.is_accepted(reading, tag, &patterns.asked),
        }
    }

    pub(super) fn is_accepted(
        &self,
        reading: ReadingRef<'_>,
        tag: ConvertedTag,
        asked: &TagPattern,
    ) -> bool {
        let own = self.0.analyzer.tagset();
        self.rules().is_accepted(own, reading, tag.values, asked)
    }

    /// The forms of a lemma that have the tags asked for, each with its tag, the standard ones first.
    ///
    /// The lemma may have MorfFlex's technical suffixes, as in `Praha_;G` and `stát-1`.
    ///
    /// # Errors
    /// If the tag is malformed, the lemma is unknown, or the word has no such form.
    pub fn generate(
        &self,
        lemma: &str,
        tags: &str,
    ) -> Result<Vec<(Reading, ConvertedTag)>, GenerateError> {
        let request = self.request(tags)?;
        self.generate_with(&mut self.0.analyzer.worker(), lemma, &request)
    }

    /// As [`generate`](Self::generate), with a worker and a request that serve many times.
    ///
    /// # Errors
    /// If the lemma is unknown, or the word has no such form.
    pub fn generate_with(
        &self,
        worker: &mut Worker,
        lemma: &str,
        request: &TagRequest,
    ) -> Result<Vec<(Reading, ConvertedTag)>, GenerateError> {
        let lemma = self.plain_lemma(lemma);
        let forms = match &request.0 {
            Asked::Own(pattern) => self.forms_by_own_tags(worker, lemma, pattern),
            Asked::Converted(patterns) => self.forms(worker, lemma, patterns),
        };
        match forms {
            Ok(forms) if !forms.is_empty() => Ok(forms),
            _ if self.asks_for_unknown(request) => {
                let itself = ReadingRef::unknown(lemma, self.0.analyzer.tagset());
                Ok(vec![(itself.into(), self.unknown())])
            }
            Err(error @ GenerateError::UnknownLemma { .. }) => Err(error),
            _ => Err(self.missing_cell(worker, lemma, request.as_str())),
        }
    }

    /// A word that a treebank or an analysis leaves unknown is its own lemma.
    fn asks_for_unknown(&self, request: &TagRequest) -> bool {
        let asked = match &request.0 {
            Asked::Own(pattern) => &**pattern,
            Asked::Converted(patterns) => &patterns.asked,
        };
        let unknown = ReadingRef::unknown("", self.0.analyzer.tagset());
        let tag = self.unknown();
        asked.only_value(0) == Some(tag.values.get(0)) && self.matches(request, unknown, tag)
    }

    /// A lemma without MorfFlex's technical suffixes: *stát* for `stát-1_^(státní_útvar)`.
    pub fn plain_lemma<'a>(&self, lemma: &'a str) -> &'a str {
        let is_known = || {
            let strict = self.0.analyzer.clone().with_guesser(false);
            strict.tables(lemma).is_ok()
        };
        match morfflex::split(lemma) {
            Some((_, Suffix::Number)) if is_known() => lemma,
            Some((plain, _)) => plain,
            None => lemma,
        }
    }

    fn forms_by_own_tags(
        &self,
        worker: &mut Worker,
        lemma: &str,
        pattern: &TagPattern,
    ) -> Result<Vec<(Reading, ConvertedTag)>, GenerateError> {
        let error = match worker.generate(lemma, pattern) {
            Ok(forms) => return Ok(owned(self.convert(forms))),
            Err(error) => error,
        };
        let may_be_accepted = matches!(error, GenerateError::MissingCell { .. })
            && !Universal::is_request(pattern.as_str());
        if !may_be_accepted {
            return Err(error);
        }
        self.forms(worker, lemma, &self.patterns(pattern.as_str())?)
    }

    fn forms(
        &self,
        worker: &mut Worker,
        lemma: &str,
        patterns: &Patterns,
    ) -> Result<Vec<(Reading, ConvertedTag)>, GenerateError> {
        let mut forms = self.closest_forms(worker, lemma, &patterns.sources, patterns);
        for mark in self.rules().clitics_asked(&patterns.asked) {
            if !forms.as_ref().is_ok_and(|forms| !forms.is_empty()) {
                forms = self.closest_forms(worker, lemma, mark, patterns);
            }
        }
        forms
    }

    /// The closest matches shut out all others: the very tag, then the sets that hold it, then
    /// what the rules accept in its place, and then the members of its sets.
    fn closest_forms(
        &self,
        worker: &mut Worker,
        lemma: &str,
        sources: &TagPattern,
        patterns: &Patterns,
    ) -> Result<Vec<(Reading, ConvertedTag)>, GenerateError> {
        let mut forms = self.convert(worker.generate(lemma, sources)?);
        let distance = |&(reading, tag): &(ReadingRef<'_>, ConvertedTag)| {
            let tests: [&dyn Fn() -> bool; 5] = [
                &|| patterns.exact == Some(tag.values),
                &|| patterns.asked.matches(tag.values),
                &|| self.is_accepted(reading, tag, &patterns.asked),
                &|| patterns.widened.matches(tag.values),
                &|| self.is_accepted(reading, tag, &patterns.widened),
            ];
            tests.iter().position(|passes| passes())
        };
        let closest = forms.iter().filter_map(distance).min();
        forms.retain(|form| closest.is_some() && distance(form) == closest);
        Ok(owned(forms))
    }

    fn missing_cell(&self, worker: &mut Worker, lemma: &str, tags: &str) -> GenerateError {
        let mut lemma_tags = Vec::new();
        for table in self.0.analyzer.tables(lemma).unwrap_or_default() {
            let tag = self.lemma_tag(&table);
            lemma_tags.push(Tag::from_bytes(tag.as_str().as_bytes()));
        }
        lemma_tags.dedup();
        // The two Prague tagsets use some of the same codes for different things.
        let mut has_very_tag = |other: &Self| {
            let Ok(patterns) = other.patterns(tags) else {
                return false;
            };
            let forms = other.forms(worker, lemma, &patterns).unwrap_or_default();
            let mut tags = forms.iter().map(|(_, tag)| tag.values);
            tags.any(|tag| patterns.asked.matches(tag))
        };
        let other = self.others().iter().find(|other| has_very_tag(other));
        GenerateError::MissingCell {
            lemma: lemma.to_owned(),
            tags: tags.to_owned(),
            lemma_tags,
            other_tagset: other.map(|other| other.name().to_owned()),
        }
    }
}

fn owned(forms: Vec<(ReadingRef<'_>, ConvertedTag)>) -> Vec<(Reading, ConvertedTag)> {
    let forms = forms.into_iter();
    forms.map(|(form, tag)| (form.into(), tag)).collect()
}
