//! The manual and the program's help say what the program does.

#![cfg(all(unix, feature = "wide"))]

mod examples;
mod links;

use std::process::Command;

#[test]
fn every_command_has_examples_in_its_help_and_completes() {
    let printed = |arguments: &[&str]| {
        String::from_utf8(
            Command::new(env!("CARGO_BIN_EXE_tvar"))
                .args(arguments)
                .output()
                .unwrap()
                .stdout,
        )
        .unwrap()
    };
    let (help, script) = (printed(&["--help"]), printed(&["completions", "bash"]));
    let listed = help
        .split("Commands:\n")
        .nth(1)
        .unwrap()
        .split("\n\n")
        .next()
        .unwrap();
    let names = listed
        .lines()
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next());
    let names: Vec<&str> = names.filter(|name| *name != "help").collect();
    assert!(names.len() > 15, "{names:?}");
    for name in names {
        assert!(
            printed(&[name, "--help"])
                .split("Examples:")
                .nth(1)
                .is_some_and(|rest| rest.contains(&format!("tvar {name}"))),
            "{name}"
        );
        assert!(script.contains(name), "{name}");
    }
}
