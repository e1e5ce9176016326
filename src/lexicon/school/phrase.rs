//! A form of a word among other words, as in `budu {Vf}`.

use crate::tag::{Shape, Tag, TagPattern, Tagset};

/// Marks where a word's particle goes: `budu ~ {Vf}` gives *budu se smát*, and *budu dělat*.
const PARTICLE_PLACE: &str = "~";

/// A tag pattern in which a value stands for itself, and not for the sets that hold it. So the
/// second person finds *dělals*, but not *dělal*, which is of any person.
#[derive(Debug)]
pub(crate) struct Tags(Shape);

impl Tags {
    pub(super) fn parse(text: &str, tagset: &Tagset) -> Result<Self, String> {
        let pattern = TagPattern::parse(tagset, text).map_err(|error| error.to_string())?;
        Ok(Self(pattern.shape()))
    }

    pub(crate) fn matches(&self, tag: Tag) -> bool {
        self.0.fits(tag)
    }

    /// Whether it asks anything of this position.
    pub(crate) fn fixes(&self, at: usize) -> bool {
        let Shape(tests) = &self.0;
        tests.iter().any(|(tested, _)| *tested == at)
    }

    /// Whether it asks something of a position that `other` does too.
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        let Shape(tests) = &other.0;
        tests.iter().any(|(at, _)| self.fixes(*at))
    }
}

#[derive(Debug)]
pub(crate) struct Phrase {
    before: String,
    /// The form that it takes. A question has `None` for the form that it asks about.
    pub(crate) slot: Option<Tags>,
    after: String,
    /// What stood in parentheses at its end.
    pub(crate) note: String,
}

impl Phrase {
    pub(super) fn parse(text: &str, tagset: &Tagset) -> Result<Self, String> {
        let expected = || "expected one form in braces, as in `{}` or `{TAG}`".to_owned();
        let (before, rest) = text.trim().split_once('{').ok_or_else(expected)?;
        let (slot, after) = rest.rsplit_once('}').ok_or_else(expected)?;
        if slot.contains('{') {
            return Err(expected());
        }
        let noted = after.strip_suffix(')').and_then(|it| it.rsplit_once('('));
        let (after, note) = noted.unwrap_or((after, ""));
        let slot = (!slot.is_empty()).then(|| Tags::parse(slot, tagset));
        Ok(Self {
            before: before.to_owned(),
            slot: slot.transpose()?,
            after: after.trim_end().to_owned(),
            note: note.to_owned(),
        })
    }

    pub(crate) fn takes(&self, tag: Tag) -> bool {
        self.slot.as_ref().is_some_and(|slot| slot.matches(tag))
    }

    /// Whether it is the form and nothing else, but for a particle.
    pub(crate) fn is_bare(&self) -> bool {
        self.surroundings(false).iter().all(String::is_empty)
    }

    /// The words before and after the form. Of a word written `a/b`, a negated phrase has the second.
    pub(crate) fn surroundings(&self, is_negated: bool) -> [String; 2] {
        self.spelled(None, is_negated)
    }

    /// The same with a particle among them. `None` if the phrase has no place for one.
    pub(crate) fn around(&self, particle: &str, is_negated: bool) -> Option<[String; 2]> {
        let mut words = self.before.split(' ').chain(self.after.split(' '));
        let has_place = words.any(|word| word == PARTICLE_PLACE);
        has_place.then(|| self.spelled(Some(particle), is_negated))
    }

    fn spelled(&self, particle: Option<&str>, is_negated: bool) -> [String; 2] {
        [&self.before, &self.after].map(|text| {
            let words = text
                .split(' ')
                .filter_map(|word| match word.split_once('/') {
                    Some((_, negated)) if is_negated => Some(negated),
                    Some((affirmative, _)) => Some(affirmative),
                    None if word == PARTICLE_PLACE => particle,
                    None => Some(word),
                });
            words.collect::<Vec<_>>().join(" ")
        })
    }
}
