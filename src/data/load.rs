//! Makes [`Data`] of the built-in images or of sources, and lays users' lexicons over it.

use std::borrow::Cow;

use super::built_in::LANGUAGES;
use super::{Data, StoredSources};
use crate::compile::compile;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::image::Image;
use crate::source::files::{Role, SourceFile, Sources};

pub(crate) const DEFAULT_LANGUAGE: &str = "cs";

pub(crate) fn no_language<'a>(
    data: &str,
    language: &str,
    known: impl Iterator<Item = &'a str>,
) -> Diagnostics {
    let help = format!("its languages: {}", known.collect::<Vec<_>>().join(", "));
    Diagnostic::in_file(data, format!("it has no language `{language}`"))
        .with_help(help)
        .into()
}

pub(crate) fn built_in(language: &str) -> Result<Data, Diagnostics> {
    let Some(found) = LANGUAGES.iter().find(|known| known.language == language) else {
        return Err(no_language(
            "built-in data",
            language,
            LANGUAGES.iter().map(|known| known.language),
        ));
    };
    let sources = StoredSources::Packed(Cow::Borrowed(found.archive));
    let image = match Image::borrow(&found.image.0) {
        Some(image) => image,
        // The program was built on a machine with the other byte order.
        None => compile(&sources.all())?.image,
    };
    Ok(Data::new(language, image, sources))
}

pub(crate) fn from_sources(sources: Sources) -> Result<Data, Diagnostics> {
    let image = compile(&sources)?.image;
    Ok(Data::new(
        &sources.language.clone(),
        image,
        StoredSources::Plain(sources),
    ))
}

/// Compiles the user's words alone, into a second image, so that they cost no full compile.
pub(crate) fn lay_over(data: &mut Data, lexicons: Vec<SourceFile>) -> Result<(), Diagnostics> {
    let mut sources = data
        .sources
        .select(|path| Role::of(path) == Role::Paradigms);
    sources.files.extend_from_slice(&lexicons);
    let compiled = compile(&sources).map_err(|mistakes| {
        // The remedies are better where the data's own words are known.
        let mut all = data.sources.all();
        all.files.extend_from_slice(&lexicons);
        compile(&all).err().unwrap_or(mistakes)
    })?;
    data.layers.push(compiled.image);
    data.overridden.extend(compiled.user_overrides);
    data.user_lexicons = lexicons;
    Ok(())
}
