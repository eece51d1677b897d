//! The command line.

use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use lexopt::{Arg, Parser};
use sylvan_formats::netlist::MuxOrder;

use super::{Failure, Outcome, Program};

const COMMON: [&str; 7] = ["help", "version", "workers", "memory", "time-limit", "mux", "save"];

/// The options that both programs have.
#[derive(Default)]
pub struct Common {
    pub workers: usize,
    pub memory: Option<usize>,
    pub time_limit: Option<Duration>,
    pub mux: Option<MuxOrder>,
    pub save: Option<PathBuf>,
    pub paths: Vec<PathBuf>,
}

/// The arguments after an option.
pub struct Arguments<'a> {
    parser: &'a mut Parser,
    pub option: &'static str,
}

impl Arguments<'_> {
    fn value<T>(&mut self, wanted: &str, parse: impl FnOnce(&str) -> Option<T>) -> Outcome<T> {
        let option = self.option;
        let text = self.parser.value().map_err(|_| format!("--{option} needs a value"))?;
        let text = text.to_string_lossy();
        parse(&text).ok_or_else(|| Failure(format!("--{option} needs {wanted}, not '{text}'")))
    }

    pub fn number(&mut self, allowed: RangeInclusive<u32>) -> Outcome<u32> {
        let wanted = format!("a number from {} to {}", allowed.start(), allowed.end());
        self.value(&wanted, |text| text.parse().ok().filter(|number| allowed.contains(number)))
    }

    pub fn choice<T: Copy>(&mut self, choices: &[(&str, T)]) -> Outcome<T> {
        let wanted = Vec::from_iter(choices.iter().map(|choice| choice.0)).join(" or ");
        self.value(&wanted, |text| Some(choices.iter().find(|choice| choice.0 == text)?.1))
    }
}

impl Common {
    /// Parses the command line, and gives the program's `own` options to `accept`. There is no
    /// result if the user only wanted the help or the version.
    pub fn parse(
        program: Program,
        own: &[&'static str],
        mut accept: impl FnMut(&mut Arguments) -> Outcome,
    ) -> Outcome<Option<Self>> {
        let (mut parser, mut options) = (Parser::from_env(), Self::default());
        while let Some(argument) = parser.next()? {
            let unknown =
                |option: String| Failure(format!("unknown option '{option}'; see --help"));
            let option = match argument {
                Arg::Value(path) => {
                    options.paths.push(path.into());
                    continue;
                }
                Arg::Short('h') => "help",
                Arg::Short(letter) => return Err(unknown(format!("-{letter}"))),
                // An option may be cut short. The earlier of two that begin alike is meant.
                Arg::Long(start) => (own.iter().chain(&COMMON).copied())
                    .find(|option| option.starts_with(start))
                    .ok_or_else(|| unknown(format!("--{start}")))?,
            };
            let arguments = &mut Arguments { parser: &mut parser, option };
            match option {
                "help" => return Ok(write!(io::stdout(), "{}", program.usage).map(|()| None)?),
                "version" => {
                    writeln!(io::stdout(), "{} {}", program.name, env!("CARGO_PKG_VERSION"))?;
                    return Ok(None);
                }
                "workers" => options.workers = arguments.number(0..=4096)? as usize,
                "memory" => options.memory = Some(arguments.value("a size such as 4G", bytes)?),
                "time-limit" => {
                    options.time_limit = Some(arguments.value("a time such as 90, 5m or 2h", time)?)
                }
                "mux" => {
                    let orders =
                        [("low-first", MuxOrder::LowFirst), ("high-first", MuxOrder::HighFirst)];
                    options.mux = Some(arguments.choice(&orders)?);
                }
                "save" => options.save = Some(parser.value()?.into()),
                _ => accept(arguments)?,
            }
        }
        Ok(Some(options))
    }
}

fn bytes(text: &str) -> Option<usize> {
    parse_size::Config::new().with_binary().parse_size(text).ok()?.try_into().ok()
}

fn time(text: &str) -> Option<Duration> {
    let units = [("s", 1.0), ("m", 60.0), ("h", 3600.0), ("", 1.0)];
    let (number, unit) =
        units.iter().find_map(|&(end, unit)| Some((text.strip_suffix(end)?, unit)))?;
    Duration::try_from_secs_f64(number.parse::<f64>().ok()? * unit)
        .ok()
        .filter(|time| !time.is_zero())
}
