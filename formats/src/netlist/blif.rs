//! BLIF: the first model of a file, made of covers and latches.

use super::builder::Builder;
use super::{Gate, Netlist};
use crate::{Error, file};

/// Commands about timing, area and naming, which do not change the function.
const IGNORED: &str = "model area attr clock clock_event cname cycle default_input_arrival \
    default_input_drive default_max_input_load default_output_load default_output_required delay \
    input_arrival input_drive max_input_load output_load output_required param wire wire_load_slope";

/// The number of a line, and its words with those of the lines that continue it.
type Statement<'a> = (usize, Vec<&'a str>);

fn statements(text: &str) -> impl Iterator<Item = Statement<'_>> {
    let mut lines = file::lines(text);
    std::iter::from_fn(move || {
        let mut statement = None::<Statement>;
        for (number, line) in lines.by_ref() {
            let line = line.split('#').next().unwrap_or_default().trim_end();
            let continued = line.strip_suffix('\\');
            for word in continued.unwrap_or(line).split_whitespace() {
                statement.get_or_insert((number, Vec::new())).1.push(word);
            }
            if statement.is_some() && continued.is_none() && !line.is_empty() {
                break;
            }
        }
        statement
    })
}

pub fn parse(text: &str) -> Result<Netlist, Error> {
    let (mut builder, mut statements) = (Builder::default(), statements(text).peekable());
    while let Some((line, words)) = statements.next() {
        let fault = |cause: String| Err(Error::at(line, cause));
        let Some(command) = words[0].strip_prefix('.').map(str::to_lowercase) else {
            return fault(format!("expected a command such as .names, not '{}'", words[0]));
        };
        match (command.as_str(), &words[1..]) {
            ("inputs", names) => names.iter().for_each(|&name| builder.input((name, line))),
            ("outputs", names) => names.iter().for_each(|&name| builder.output((name, line))),
            ("names", [operands @ .., wire]) => {
                let is_row = |(_, words): &Statement| !words[0].starts_with('.');
                let rows = std::iter::from_fn(|| statements.next_if(is_row));
                let (gate, is_inverted) = cover(rows, operands.len())?;
                builder.gate((wire, line), gate, is_inverted, operands.to_vec());
            }
            ("conn" | "barbuf", &[from, to]) => {
                builder.gate((to, line), Gate::And, false, vec![from])
            }
            ("latch", [next, wire, rest @ ..]) => {
                let initial = match rest {
                    [] | [_, _] | ["2" | "3"] | [_, _, "2" | "3"] => None,
                    [value @ ("0" | "1")] | [_, _, value @ ("0" | "1")] => Some(*value == "1"),
                    _ => return fault("a latch's initial value must be 0, 1, 2 or 3".into()),
                };
                builder.latch((wire, line), next, initial);
            }
            ("names" | "conn" | "barbuf" | "latch", _) => {
                return fault(format!(".{command} has the wrong number of wires"));
            }
            ("end" | "exdc", _) => break,
            ("subckt" | "gate" | "mlatch" | "search", _) => {
                return fault(format!(".{command} is not read; flatten it to .names and .latch"));
            }
            _ if IGNORED.split(' ').any(|ignored| ignored == command) => {}
            _ => return fault(format!("unknown command '{}'", words[0])),
        }
    }
    builder.finish("there is no .outputs line; give a netlist in BLIF")
}

/// The gate, and whether its rows say where it is false.
fn cover<'a>(
    rows: impl Iterator<Item = Statement<'a>>,
    width: usize,
) -> Result<(Gate, bool), Error> {
    let (mut cubes, mut outcome) = (Vec::new(), None);
    for (line, words) in rows {
        let values = words.iter().flat_map(|word| word.chars()).map(|symbol| match symbol {
            '0' | '1' => Some(Some(symbol == '1')),
            '-' => Some(None),
            _ => None,
        });
        let mut cube = values.collect::<Option<Vec<_>>>().unwrap_or_default();
        let Some(value) = cube.pop().flatten().filter(|_| cube.len() == width) else {
            return Err(Error::at(line, format!("expected {width} of 0, 1 or -, and then 0 or 1")));
        };
        if *outcome.get_or_insert(value) != value {
            return Err(Error::at(line, "the rows of one .names must all end in the same value"));
        }
        cubes.push(cube);
    }
    Ok((Gate::Cover(cubes), outcome == Some(false)))
}
