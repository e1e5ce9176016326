//! Lists the commands in groups, which clap alone cannot do.
//!
//! A group is one of the enums that the arguments are parsed into, so the help has no list of its
//! own to keep up. A command that is in no group comes last, among the others.

use clap::{Command, Subcommand};

/// The groups stand in the place of `before-help`.
const TEMPLATE: &str =
    "{about-with-newline}\n{usage-heading} {usage}\n\n{before-help}{all-args}{after-help}";

/// A command whose whole help is the heading and the list of `Members`.
pub(super) fn group<Members: Subcommand>(heading: &'static str) -> Command {
    Members::augment_subcommands(Command::new(heading))
        .subcommand_help_heading(heading)
        .disable_help_flag(true)
        .disable_help_subcommand(true)
        .help_template("{all-args}")
}

pub(super) fn in_groups(
    mut program: Command,
    groups: impl IntoIterator<Item = Command>,
) -> Command {
    let mut lists = Vec::new();
    for mut group in groups {
        for member in group.get_subcommands() {
            program = program.mut_subcommand(member.get_name(), |listed| listed.hide(true));
        }
        let list = group.render_help().ansi().to_string();
        lists.push(list.trim_end().to_owned());
    }
    program
        .before_help(lists.join("\n\n"))
        .subcommand_help_heading("Other commands")
        .help_template(TEMPLATE)
}
