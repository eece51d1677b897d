//! Writing a file.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use super::{File, Node, binary, names};

fn line(
    output: &mut impl Write,
    key: &str,
    items: impl IntoIterator<Item: Display>,
) -> io::Result<()> {
    write!(output, "{key}")?;
    items.into_iter().try_for_each(|item| write!(output, " {item}"))?;
    writeln!(output)
}

impl File {
    /// ADDs have no binary mode, so they are always text.
    pub fn write(&self, output: impl Write, prefers_binary: bool) -> io::Result<()> {
        let (mut output, is_binary) = (BufWriter::new(output), prefers_binary && !self.is_add);
        let word = |variable: u32| match self.variable_names.get(&variable) {
            Some(name) => names::to_word(name),
            None => variable.to_string(),
        };
        self.write_header(&mut output, is_binary, word)?;
        let words: Vec<String> = self.support.iter().copied().map(word).collect();
        for (number, &node) in (1..).zip(&self.nodes) {
            match node {
                _ if is_binary => binary::write_node(&mut output, self, number, node)?,
                Node::Terminal(index) => {
                    writeln!(output, "{number} T {} 0 0", self.values[index as usize])?
                }
                Node::Branch { rank, then, otherwise } => {
                    writeln!(output, "{number} {} {rank} {then} {otherwise}", words[rank as usize])?
                }
            }
        }
        writeln!(output, ".end")?;
        output.flush()
    }

    fn write_header(
        &self,
        output: &mut impl Write,
        is_binary: bool,
        word: impl Fn(u32) -> String,
    ) -> io::Result<()> {
        let has_names = !self.variable_names.is_empty();
        writeln!(output, ".ver DDDMP-2.0")?;
        if self.is_add {
            writeln!(output, ".add")?;
        }
        match is_binary {
            true => writeln!(output, ".mode B")?,
            false => writeln!(output, ".mode A\n.varinfo {}", if has_names { 3 } else { 0 })?,
        }
        writeln!(output, ".nnodes {}", self.nodes.len())?;
        writeln!(output, ".nvars {}", self.variable_count)?;
        writeln!(output, ".nsuppvars {}", self.support.len())?;
        let mut by_number = Vec::from_iter(self.support.iter().copied().zip(&self.levels));
        by_number.sort_unstable();
        if has_names {
            line(output, ".suppvarnames", by_number.iter().map(|member| word(member.0)))?;
            line(output, ".orderedvarnames", self.named_order.iter().copied().map(&word))?;
        }
        line(output, ".ids", by_number.iter().map(|member| member.0))?;
        line(output, ".permids", by_number.iter().map(|member| member.1))?;
        writeln!(output, ".nroots {}", self.roots.len())?;
        if !self.root_names.is_empty() {
            line(output, ".rootnames", self.root_names.iter().map(|name| names::to_word(name)))?;
        }
        line(output, ".rootids", &self.roots)?;
        writeln!(output, ".nodes")
    }
}
