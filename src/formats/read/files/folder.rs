//! The files in a folder.

use std::path::Path;

use walkdir::{DirEntry, WalkDir};

use crate::Diagnostic;
use crate::formats::read::corpus::Entry;

const DEEPEST: usize = 64;

/// In the order of their names, at any depth and through links. Hidden ones are left out, and so
/// are the locks that an office suite keeps beside open documents.
pub(in crate::formats::read) fn entries(folder: &Path) -> Vec<Entry<'static>> {
    let is_wanted = |entry: &DirEntry| {
        let name = entry.file_name().as_encoded_bytes();
        entry.depth() == 0 || !(name.starts_with(b".") || name.starts_with(b"~$"))
    };
    let walk = WalkDir::new(folder).follow_links(true).max_depth(DEEPEST);
    let found = walk.sort_by_file_name().into_iter().filter_entry(is_wanted);
    let mut entries: Vec<_> = found
        .filter_map(|found| match found {
            Ok(found) => entry(&found),
            Err(error) => Some(failure(&error, folder)),
        })
        .collect();
    if entries.is_empty() {
        entries.push(unreadable(folder, "the folder has no files".to_owned()));
    }
    entries
}

fn entry(found: &DirEntry) -> Option<Entry<'static>> {
    let path = found.path();
    if found.file_type().is_dir() {
        let message = || format!("the folder is at the limit of {DEEPEST} levels, and is not read");
        return (found.depth() == DEEPEST).then(|| unreadable(path, message()));
    }
    Some(match found.metadata() {
        Ok(file) if file.is_file() => Entry::File {
            path: path.to_owned(),
            size: Some(file.len()),
        },
        // A pipe or a device may never end.
        Ok(_) => unreadable(path, "this is no ordinary file, and is not read".to_owned()),
        Err(error) => failure(&error, path),
    })
}

fn failure(error: &walkdir::Error, near: &Path) -> Entry<'static> {
    let message = match (error.loop_ancestor(), error.io_error()) {
        (Some(folder), _) => format!("the link makes a loop, back to `{}`", folder.display()),
        (None, Some(cause)) => format!("cannot read the file: {cause}"),
        (None, None) => error.to_string(),
    };
    unreadable(error.path().unwrap_or(near), message)
}

fn unreadable(path: &Path, message: String) -> Entry<'static> {
    Entry::Unreadable(Diagnostic::in_file(&path.display().to_string(), message))
}
