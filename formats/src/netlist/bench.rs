//! The `.bench` format: one statement on each line.

use super::builder::{Builder, Mention};
use super::{Gate, MuxOrder, Netlist};
use crate::{Error, file};

const MOST_LUT_OPERANDS: usize = 16;

pub fn parse(text: &str, mux: Option<MuxOrder>) -> Result<Netlist, Error> {
    let mut builder = Builder::default();
    for (number, line) in file::lines(text) {
        let mut line = Line(line.split('#').next().unwrap_or_default().trim());
        if !line.0.is_empty() {
            line.statement(&mut builder, number, mux).map_err(|cause| Error::at(number, cause))?;
        }
    }
    builder.finish("there is no OUTPUT line; give a netlist in the .bench format")
}

/// What is left of a line, with no space in front.
struct Line<'a>(&'a str);

impl<'a> Line<'a> {
    fn accept(&mut self, mark: char) -> bool {
        self.0.strip_prefix(mark).map(|rest| self.0 = rest.trim_start()).is_some()
    }

    fn expect(&mut self, mark: char, after: &str) -> Result<(), String> {
        self.accept(mark).then_some(()).ok_or_else(|| format!("expected '{mark}' after '{after}'"))
    }

    fn word(&mut self, what: &str) -> Result<&'a str, String> {
        let end = self.0.find(|c: char| c.is_whitespace() || "(),=".contains(c));
        let (word, rest) = self.0.split_at(end.unwrap_or(self.0.len()));
        self.0 = rest.trim_start();
        if word.is_empty() { Err(format!("expected {what}")) } else { Ok(word) }
    }

    fn port(&mut self, keyword: &str) -> Result<&'a str, String> {
        self.expect('(', keyword)?;
        let name = self.word("the name of a wire")?;
        self.expect(')', name).map(|()| name)
    }

    fn operands(&mut self) -> Result<Vec<&'a str>, String> {
        let mut operands = Vec::new();
        if self.accept('(') && !self.accept(')') {
            loop {
                let name = self.word("the name of a wire")?;
                operands.push(name);
                if !self.accept(',') {
                    break self.expect(')', name)?;
                }
            }
        }
        Ok(operands)
    }

    fn statement(
        &mut self,
        builder: &mut Builder<'a>,
        number: usize,
        mux: Option<MuxOrder>,
    ) -> Result<(), String> {
        let first = self.word("INPUT(name), OUTPUT(name) or name = GATE(operands)")?;
        if self.accept('=') {
            self.gate(builder, (first, number), mux)?;
        } else if first.eq_ignore_ascii_case("INPUT") {
            builder.input((self.port(first)?, number));
        } else if first.eq_ignore_ascii_case("OUTPUT") {
            builder.output((self.port(first)?, number));
        } else {
            let wanted = format!("INPUT, OUTPUT or '{first} = GATE(operands)'");
            return Err(format!("expected {wanted}; a comment starts with #"));
        }
        match self.0 {
            "" => Ok(()),
            _ => Err("there is more after the statement; a comment starts with #".into()),
        }
    }

    fn gate(
        &mut self,
        builder: &mut Builder<'a>,
        wire: Mention<'a>,
        mux: Option<MuxOrder>,
    ) -> Result<(), String> {
        let name = self.word("a gate after '='")?;
        let kind = name.to_ascii_uppercase();
        let digits = if kind == "LUT" { self.word("a truth table after LUT")? } else { "" };
        let mut operands = self.operands()?;
        let [none, one, three, some] = [
            (0..=0, "no operands"),
            (1..=1, "one operand"),
            (3..=3, "three operands"),
            (1..=usize::MAX, "one or more operands"),
        ];
        let (gate, (allowed, wanted)) = match kind.as_str() {
            "AND" | "NAND" => (Gate::And, some),
            "OR" | "NOR" => (Gate::Or, some),
            "XOR" | "XNOR" | "NXOR" => (Gate::Xor, some),
            "BUF" | "BUFF" | "NOT" | "INV" => (Gate::And, one),
            "VDD" | "GND" => (Gate::And, none),
            "DFF" => (Gate::Source, one),
            "MUX" => (Gate::Mux, three),
            "LUT" => (table(digits, operands.len())?, (0..=usize::MAX, "")),
            _ => {
                let known = "AND, NAND, OR, NOR, XOR, XNOR, NOT, BUFF, MUX, LUT or DFF";
                return Err(format!("unknown gate '{name}'; use {known}"));
            }
        };
        if !allowed.contains(&operands.len()) {
            return Err(format!("{name} takes {wanted} in brackets, and has {}", operands.len()));
        }
        match (&gate, mux) {
            (Gate::Source, _) => {
                builder.latch(wire, operands[0], Some(false));
                return Ok(());
            }
            (Gate::Mux, Some(MuxOrder::HighFirst)) => operands.swap(1, 2),
            (Gate::Mux, None) => {
                return Err(format!(
                    "tools disagree on {name}(s, a, b); give --mux low-first if s = 0 chooses a, \
                     or --mux high-first if s = 1 does"
                ));
            }
            _ => {}
        }
        let is_inverted = ["NAND", "NOR", "XNOR", "NXOR", "NOT", "INV", "GND"].contains(&&*kind);
        builder.gate(wire, gate, is_inverted, operands);
        Ok(())
    }
}

/// The gate of a hexadecimal truth table.
fn table(text: &str, operands: usize) -> Result<Gate, String> {
    if operands > MOST_LUT_OPERANDS {
        return Err(format!("LUT has {operands} operands, and the limit is {MOST_LUT_OPERANDS}"));
    }
    let digits = (text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")))
        .filter(|digits| !digits.is_empty())
        .and_then(|digits| digits.chars().rev().map(|c| c.to_digit(16)).collect::<Option<Vec<_>>>())
        .ok_or_else(|| format!("expected a truth table such as 0x8 after LUT, not '{text}'"))?;
    let bit = |k: usize| digits.get(k / 4).is_some_and(|digit| digit >> (k % 4) & 1 == 1);
    let rows = 1 << operands;
    // A table of under four bits may be repeated to fill its digit.
    if (rows..4 * digits.len()).any(|k| bit(k) && (k >= 4 || !bit(k % rows))) {
        return Err(format!("the truth table {text} is too large for {operands} operands"));
    }
    Ok(Gate::Table((0..rows).map(bit).collect()))
}
