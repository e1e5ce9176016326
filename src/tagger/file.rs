//! The file that `tvar train` writes. docs/architecture.md gives its layout.

use super::TaggerError;
use super::inventory::{Inventory, MOST_TAGS};
use super::model::{Design, Model};
use super::network::{Network, Rows};
use super::revision::Reviser;
use super::scheme::Scheme;
use super::templates::Templates;
use super::weights::{Packed, WithEdges};
use crate::{Analyzer, Diagnostics, Tag, Tagset};

const MAGIC: &[u8; 8] = b"tvar\0tag";
pub(super) const VERSION: u32 = 2;
/// Several times what training can write.
pub(super) const LARGEST_MODEL: u64 = 1 << 25;
/// A tagset may gain and lose rare values, but it must still have this many of the commonest tags.
const TAGS_CHECKED: usize = 64;
/// Version 1 has only the first so many sections.
const FIRST_SECTIONS: usize = 8;
const SECTIONS: usize = 12;

pub(super) fn write(model: &Model, analyzer: &Analyzer) -> Vec<u8> {
    let tags = model.design.inventory.tags.iter();
    let tags: Vec<u8> = tags
        .flat_map(|parts| parts.tag.as_bytes())
        .copied()
        .collect();
    let coverage = model.coverage.map(f32::to_le_bytes);
    let register = analyzer.tagset().register_position.map(|at| at as u8);
    let positions = position_names(analyzer.tagset());
    let network = model.second.network.as_ref();
    let sections: [&[u8]; SECTIONS] = [
        analyzer.language().as_bytes(),
        positions.as_bytes(),
        register.as_slice(),
        model.design.scheme.text.as_bytes(),
        &tags,
        coverage.as_flattened(),
        model.first.table.as_bytes(),
        model.second.table.as_bytes(),
        model.design.templates.text.as_bytes(),
        network.map_or(&[], |network| network.inputs.as_bytes()),
        network.map_or(&[], |network| network.outputs.as_bytes()),
        model.doubt.as_ref().map_or(&[], Packed::as_bytes),
    ];
    let mut body = Vec::new();
    for section in &sections[..section_count(model.version)] {
        body.extend((section.len() as u32).to_le_bytes());
        body.extend_from_slice(section);
    }
    let header = [model.version, body.len() as u32, crc32fast::hash(&body)].map(u32::to_le_bytes);
    [MAGIC, header.as_flattened(), &body].concat()
}

fn section_count(version: u32) -> usize {
    if version == 1 {
        FIRST_SECTIONS
    } else {
        SECTIONS
    }
}

fn position_names(tagset: &Tagset) -> String {
    tagset.positions().collect::<Vec<_>>().join(" ")
}

/// Whether a file that starts so is worth reading on.
pub(super) fn may_be_model(start: &[u8]) -> bool {
    start.starts_with(MAGIC)
}

pub(super) fn read(analyzer: &Analyzer, name: &str, bytes: &[u8]) -> Result<Model, TaggerError> {
    let damaged = |cause: &str| TaggerError::Damaged {
        file: name.to_owned(),
        cause: cause.to_owned(),
    };
    let (version, mut body) = checked_body(name, bytes, &damaged)?;
    let mut sections: [&[u8]; SECTIONS] = [&[]; SECTIONS];
    for section in &mut sections[..section_count(version)] {
        let found = take_number(&mut body).and_then(|length| body.split_off(..length as usize));
        *section = found.ok_or_else(|| damaged("a section is missing"))?;
    }
    let [
        language,
        positions,
        register,
        scheme,
        tags,
        coverage,
        first,
        second,
        templates,
        inputs,
        outputs,
        doubt,
    ] = sections;

    let mismatch = |cause: String| TaggerError::OtherTagset {
        file: name.to_owned(),
        cause,
    };
    let tagset = analyzer.tagset();
    if language != analyzer.language().as_bytes() {
        let language = String::from_utf8_lossy(language);
        return Err(mismatch(format!(
            "its language is `{language:.20}`, not `{}`",
            analyzer.language()
        )));
    }
    if positions != position_names(tagset).as_bytes() {
        let positions = String::from_utf8_lossy(positions);
        return Err(mismatch(format!(
            "its tags have the positions `{positions:.300}`"
        )));
    }
    if register.first().map(|&at| usize::from(at)) != tagset.register_position {
        return Err(mismatch(
            "its tags have another position for the register".to_owned(),
        ));
    }
    let tags = read_tags(tagset, tags).ok_or_else(|| damaged("its tags cannot be read"))?;
    if let Some(tag) = tags
        .iter()
        .take(TAGS_CHECKED)
        .find(|tag| tagset.tag(tag.as_str()).is_err())
    {
        return Err(mismatch(format!("it has the tag `{tag}`")));
    }
    let scheme = match str::from_utf8(scheme) {
        Ok("") => Scheme::plain(tagset),
        Ok(text) => Scheme::parse(tagset, name, text).map_err(|mistakes| {
            let first = first_message(&mistakes);
            mismatch(format!("its copy of tagger.tsv does not fit: {first}"))
        })?,
        Err(_) => return Err(damaged("its copy of tagger.tsv is not UTF-8")),
    };
    let inventory = Inventory::new(tagset, &scheme, &tags);
    let templates = match str::from_utf8(templates) {
        _ if version == 1 => Templates::of_version_1(),
        Ok(text) => Templates::parse(name, text).map_err(|mistakes| {
            damaged(&format!(
                "its templates cannot be read: {}",
                first_message(&mistakes)
            ))
        })?,
        Err(_) => return Err(damaged("its templates are not UTF-8")),
    };
    let design = Design {
        scheme,
        templates,
        inventory,
    };
    read_numbers(
        version,
        design,
        [coverage, first, second, inputs, outputs, doubt],
    )
    .ok_or_else(|| damaged("its weights do not fit together"))
}

fn first_message(mistakes: &Diagnostics) -> &str {
    mistakes
        .iter()
        .next()
        .map_or("", |mistake| mistake.message())
}

/// The version, and all that follows the header.
fn checked_body<'b>(
    name: &str,
    bytes: &'b [u8],
    damaged: &dyn Fn(&str) -> TaggerError,
) -> Result<(u32, &'b [u8]), TaggerError> {
    let Some(mut rest) = bytes.strip_prefix(MAGIC) else {
        return Err(TaggerError::NotAModel {
            file: name.to_owned(),
        });
    };
    let mut number = || take_number(&mut rest).ok_or_else(|| damaged("it ends within its header"));
    let version = number()?;
    if version > VERSION {
        return Err(TaggerError::Newer {
            file: name.to_owned(),
            version,
        });
    }
    let length = number()? as usize;
    let checksum = number()?;
    if rest.len() < length {
        return Err(damaged(&format!(
            "it is cut short, at {} of {length} bytes",
            rest.len()
        )));
    }
    if version == 0 || rest.len() != length || crc32fast::hash(rest) != checksum {
        return Err(damaged("its header and checksum do not match its contents"));
    }
    Ok((version, rest))
}

fn take_number(bytes: &mut &[u8]) -> Option<u32> {
    Some(u32::from_le_bytes(bytes.split_off(..4)?.try_into().ok()?))
}

fn read_tags(tagset: &Tagset, bytes: &[u8]) -> Option<Vec<Tag>> {
    let tags = bytes.chunks_exact(tagset.positions().len());
    let is_sound = tags.remainder().is_empty()
        && (1..=MOST_TAGS).contains(&tags.len())
        && bytes.iter().all(u8::is_ascii_graphic);
    is_sound.then(|| tags.map(Tag::from_bytes).collect())
}

fn read_numbers(
    version: u32,
    design: Design,
    [coverage, first, second, inputs, outputs, doubt]: [&[u8]; 6],
) -> Option<Model> {
    let ([known, guessed], []) = coverage.as_chunks() else {
        return None;
    };
    let coverage = [*known, *guessed].map(f32::from_le_bytes);
    let are_shares = coverage.iter().all(|share| (0.0..=1.0).contains(share));
    let network = match (inputs, outputs) {
        ([], []) => None,
        _ => Some(Network {
            inputs: Rows::from_bytes(inputs)?,
            outputs: Rows::from_bytes(outputs)?,
        }),
    };
    let doubt = match doubt {
        [] => None,
        _ => Some(Packed::from_bytes(doubt)?),
    };
    Some(Model {
        version,
        design,
        first: WithEdges::new(Packed::from_bytes(first)?),
        second: Reviser {
            table: Packed::from_bytes(second)?,
            network,
        },
        doubt,
        coverage: are_shares.then_some(coverage)?,
    })
}
