//! A call's `name=value` options. Being text, they can grow without a change to any signature.

use crate::error::Error;

#[derive(Default)]
pub(crate) struct Options<'t>(Vec<(&'t str, &'t str)>);

impl<'t> Options<'t> {
    pub(crate) fn add(&mut self, option: &'t str) -> Result<(), Error> {
        let malformed = || Error::in_options(format!("the option `{option:.200}` lacks `=value`"));
        self.0.push(option.split_once('=').ok_or_else(malformed)?);
        Ok(())
    }

    /// Refuses all other names, so that a slip of the pen is not passed over.
    pub(crate) fn allow(&self, known: &[&str]) -> Result<(), Error> {
        let Some((name, _)) = self.0.iter().find(|(name, _)| !known.contains(name)) else {
            return Ok(());
        };
        Err(Error::in_options(match known {
            [] => format!("unknown option `{name:.200}`; this call has none"),
            _ => format!(
                "unknown option `{name:.200}`; expected {}",
                known.join(", ")
            ),
        }))
    }

    pub(crate) fn all(&self, name: &str) -> impl Iterator<Item = &'t str> {
        let named = self.0.iter().filter(move |(found, _)| *found == name);
        named.map(|&(_, value)| value)
    }

    pub(crate) fn get(&self, name: &str) -> Option<&'t str> {
        self.all(name).last()
    }

    /// What the option's value means, of a few that it may have.
    pub(crate) fn choice<Meaning: Copy>(
        &self,
        name: &str,
        choices: &[(&str, Meaning)],
    ) -> Result<Option<Meaning>, Error> {
        let Some(value) = self.get(name) else {
            return Ok(None);
        };
        if let Some(&(_, meaning)) = choices.iter().find(|(known, _)| *known == value) {
            return Ok(Some(meaning));
        }
        let expected = Vec::from_iter(choices.iter().map(|&(known, _)| known)).join(" or ");
        let message = format!("`{name}` must be {expected}, not `{value:.200}`");
        Err(Error::in_options(message))
    }

    pub(crate) fn flag(&self, name: &str) -> Result<Option<bool>, Error> {
        self.choice(name, &[("true", true), ("false", false)])
    }
}
