//! `--help` and the errors of usage, in the user's language.

use std::process::ExitCode;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command, CommandFactory};

use super::Terminal;
use crate::input::Fault;
use crate::text::{Voice, t};

pub fn command(voice: &Voice) -> Command {
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
    localised(super::Command::command().disable_version_flag(true).arg(version), "help", voice)
}

fn localised(command: Command, key: &str, voice: &Voice) -> Command {
    let say = |key: &str| voice.plain(&t!(key.replace('_', "-")));
    let described = |argument: Arg| {
        let heading = say(if argument.is_positional() { "help-arguments" } else { "help-options" });
        let own = voice.language.format(&format!("{key}-{}", argument.get_id()).replace('_', "-"), None);
        let words = own.unwrap_or_else(|| say(&format!("help-{}", argument.get_id())));
        // The words name the choices and the default; clap would add them in English.
        let takes_value = argument.get_action().takes_values();
        argument
            .help(words)
            .help_heading(heading)
            .hide_possible_values(takes_value)
            .hide_default_value(takes_value)
    };
    command
        .about(say(key))
        .disable_help_flag(true)
        .disable_help_subcommand(true)
        .arg(Arg::new("help").short('h').long("help").action(ArgAction::Help))
        .mut_args(described)
        .subcommand_help_heading(say("help-commands"))
        .help_template(format!("{{about}}\n\n{} {{usage}}\n\n{{all-args}}", say("help-usage")))
        .mut_subcommands(|inner| {
            let key = format!("{key}-{}", inner.get_name());
            localised(inner, &key, voice)
        })
}

pub fn explain(error: &clap::Error, terminal: &Terminal) -> ExitCode {
    let context = |kinds: &[ContextKind]| {
        kinds.iter().find_map(|kind| error.get(*kind)).map(ToString::to_string).unwrap_or_default()
    };
    let what = context(&[ContextKind::InvalidArg, ContextKind::InvalidSubcommand]);
    let near =
        context(&[ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand, ContextKind::SuggestedValue]);
    let advice = match context(&[ContextKind::ValidValue]) {
        words if !words.is_empty() => t!("choices-are", words = words),
        _ if !near.is_empty() => t!("did-you-mean", word = near),
        _ => t!("usage-advice"),
    };
    let text = match error.kind() {
        ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand => t!("usage-unknown", what = what),
        ErrorKind::MissingRequiredArgument => t!("usage-missing", what = what),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation => {
            t!("usage-value", what = what, value = context(&[ContextKind::InvalidValue]))
        }
        ErrorKind::ArgumentConflict => {
            t!("usage-conflict", what = what, other = context(&[ContextKind::PriorArg]))
        }
        _ => {
            // Help that cannot be printed has no reader.
            let _ = error.print();
            return ExitCode::from(if error.use_stderr() { 2 } else { 0 });
        }
    };
    terminal.report(&Fault::error(t!("usage", fault = text, advice = advice)).into());
    ExitCode::from(2)
}
