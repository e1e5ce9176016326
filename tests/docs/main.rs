//! The manual and the program's help say what the program does.

#![cfg(all(unix, feature = "wide"))]

mod examples;
mod links;

use std::collections::BTreeSet;
use std::process::Command;

fn printed(arguments: &[&str]) -> String {
    let mut program = Command::new(env!("CARGO_BIN_EXE_tvar"));
    let output = program.args(arguments).output().unwrap();
    assert!(output.status.success(), "{arguments:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The commands under all the headings between the usage and the options.
fn listed_commands(help: &str) -> Vec<&str> {
    let (_, groups) = help.split_once("<COMMAND>\n").unwrap();
    let (groups, _) = groups.split_once("Options:\n").unwrap();
    let entries = groups.lines().filter_map(|line| line.strip_prefix("  "));
    // A description that was wrapped goes on with more indentation.
    let names = entries.filter_map(|entry| entry.split(' ').next());
    names.filter(|name| !name.is_empty()).collect()
}

#[test]
fn the_help_lists_each_command_once_and_the_everyday_ones_first() {
    let help = printed(&["--help"]);
    assert!(help.contains("\n\nWords and text:\n  analyze "), "{help}");
    assert!(help.contains("\n\nEditing the data:\n  init "), "{help}");
    assert_eq!(printed(&["help"]), help);

    let script = printed(&["completions", "fish"]);
    let completed: BTreeSet<&str> = script
        .lines()
        .filter_map(|line| line.split_once("needs_command\" -f -a \""))
        .filter_map(|(_, rest)| rest.split('"').next())
        .collect();
    let mut listed = listed_commands(&help);
    listed.sort_unstable();
    assert_eq!(listed, Vec::from_iter(completed));
}

#[test]
fn every_command_has_examples_in_its_help() {
    let help = printed(&["--help"]);
    let mut names = listed_commands(&help);
    names.retain(|name| *name != "help");
    assert!(names.len() > 15, "{names:?}");
    for name in names {
        let help = printed(&[name, "--help"]);
        let (_, examples) = help.split_once("Examples:").expect(name);
        assert!(examples.contains(&format!("tvar {name}")), "{name}");
    }
}
