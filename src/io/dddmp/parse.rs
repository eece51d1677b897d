//! Reading and checking a file. Nothing is allocated ahead of the data.

use std::collections::BTreeSet;
use std::io::Read;

use super::tokens::Tokens;
use super::{Error, File, Node, Reference, binary, names};
use crate::engine::order::VARIABLES;

/// No list in a header is longer.
const LONGEST_LIST: usize = VARIABLES as usize;
/// The `.varinfo` of a file whose nodes have no extra column.
const NO_INFO: u32 = 4;

#[derive(Default)]
struct Header {
    is_add: bool,
    is_binary: bool,
    is_first_version: bool,
    info: u32,
    nodes: Option<u32>,
    variables: u32,
    support_size: usize,
    root_count: usize,
    ids: Vec<u32>,
    levels: Vec<u32>,
    roots: Vec<Reference>,
    names: Vec<String>,
    support_names: Vec<String>,
    ordered_names: Vec<String>,
    root_names: Vec<String>,
}

/// The words up to the next keyword, at which it stops.
fn list<R: Read, T>(
    tokens: &mut Tokens<R>,
    item: impl Fn(&Tokens<R>) -> Result<T, Error>,
) -> Result<Vec<T>, Error> {
    let mut items = Vec::new();
    while !(tokens.advance()?.starts_with('.') && tokens.starts_line) {
        if items.len() == LONGEST_LIST {
            return Err(tokens.invalid(format!("a list has over {LONGEST_LIST} items")));
        }
        items.push(item(tokens)?);
    }
    Ok(items)
}

fn name_list(tokens: &mut Tokens<impl Read>) -> Result<Vec<String>, Error> {
    list(tokens, |tokens| Ok(names::from_word(&tokens.word)))
}

fn numbers<T: std::str::FromStr>(
    tokens: &mut Tokens<impl Read>,
    what: &str,
) -> Result<Vec<T>, Error> {
    list(tokens, |tokens| tokens.parse(what))
}

fn count(tokens: &mut Tokens<impl Read>, most: u32) -> Result<u32, Error> {
    let key = tokens.word.clone();
    match numbers::<u64>(tokens, "a count")?[..] {
        [count] if count <= u64::from(most) => Ok(count as u32),
        _ => Err(Error::Invalid(format!("{key} must be one number, of at most {most}"))),
    }
}

impl Header {
    fn read(tokens: &mut Tokens<impl Read>) -> Result<Self, Error> {
        if !tokens.advance().is_ok_and(|word| word.starts_with('.')) {
            return Err(Error::Invalid("this is no DDDMP file: it must start with .ver".into()));
        }
        let mut header = Self::default();
        loop {
            match tokens.word.as_str() {
                ".ver" => header.is_first_version = name_list(tokens)? == ["DDDMP-1.0"],
                ".mode" => {
                    header.is_binary = match name_list(tokens)?.concat().as_str() {
                        mode @ ("A" | "B") => mode == "B",
                        _ => return Err(Error::Invalid(".mode must be A or B".into())),
                    }
                }
                ".add" => header.is_add = name_list(tokens).map(|_| true)?,
                ".bdd" | ".dd" | ".auxids" => _ = list(tokens, |_| Ok(()))?,
                ".varinfo" => header.info = count(tokens, NO_INFO)?,
                ".nnodes" => header.nodes = Some(count(tokens, Reference::MAX as u32)?),
                ".nvars" => header.variables = count(tokens, VARIABLES)?,
                ".nsuppvars" => header.support_size = count(tokens, VARIABLES)? as usize,
                ".nroots" => header.root_count = count(tokens, LONGEST_LIST as u32)? as usize,
                ".ids" => header.ids = numbers(tokens, "a variable")?,
                ".permids" => header.levels = numbers(tokens, "a level")?,
                ".rootids" => header.roots = numbers(tokens, "a root")?,
                ".varnames" if !header.is_first_version => header.names = name_list(tokens)?,
                ".varnames" | ".suppvarnames" => header.support_names = name_list(tokens)?,
                ".orderedvarnames" => header.ordered_names = name_list(tokens)?,
                ".rootnames" => header.root_names = name_list(tokens)?,
                ".nodes" => return tokens.skip_line().map(|()| header),
                other => return Err(tokens.invalid(format!("{other:?} is no keyword of DDDMP"))),
            }
        }
    }

    fn check(&self) -> Result<(), String> {
        let (all, support, roots) = (self.variables as usize, self.support_size, self.root_count);
        for (key, found, expected, is_optional) in [
            (".ids", self.ids.len(), support, false),
            (".permids", self.levels.len(), support, false),
            (".rootids", self.roots.len(), roots, false),
            (".varnames", self.names.len(), all, true),
            (".suppvarnames", self.support_names.len(), support, true),
            (".orderedvarnames", self.ordered_names.len(), all, true),
            (".rootnames", self.root_names.len(), roots, true),
        ] {
            if found != expected && !(is_optional && found == 0) {
                return Err(format!("{key} has {found} items, not {expected}"));
            }
        }
        for (key, items) in [(".ids", &self.ids), (".permids", &self.levels)] {
            let valid = BTreeSet::from_iter(items.iter().filter(|&&item| item < self.variables));
            if valid.len() != items.len() {
                return Err(format!("{key} must have different numbers below .nvars"));
            }
        }
        let nodes = self.nodes.ok_or("the file lacks .nnodes")?;
        match self.roots.iter().find(|root| !(1..=nodes).contains(&root.unsigned_abs())) {
            Some(root) => Err(format!("the root {root} is not among the {nodes} nodes")),
            None => Ok(()),
        }
    }

    fn into_file(mut self) -> File {
        let mut by_level =
            Vec::from_iter(self.levels.iter().copied().zip(self.ids.iter().copied()));
        by_level.sort_unstable();
        let (levels, support): (Vec<u32>, Vec<u32>) = by_level.into_iter().unzip();
        // Only the support's numbers are given with their levels. The others fill the gaps in turn.
        let used = BTreeSet::from_iter(support.iter().copied());
        let mut unused = (0..).filter(|variable| !used.contains(variable));
        let variable_at = (0..).map_while(|level| match levels.binary_search(&level) {
            Ok(rank) => Some(support[rank]),
            Err(_) => unused.next(),
        });
        let ordered = variable_at.zip(std::mem::take(&mut self.ordered_names));
        let of_support = self.ids.into_iter().zip(self.support_names);
        let mut file = File::default();
        file.variable_names.extend(ordered.chain(of_support).chain((0..).zip(self.names)));
        File {
            variable_count: self.variables,
            support,
            levels,
            root_names: self.root_names,
            is_add: self.is_add,
            roots: self.roots,
            ..file
        }
    }
}

impl File {
    /// Reads up to the end of the line that has `.end`, a byte at a time.
    pub fn read(input: impl Read) -> Result<Self, Error> {
        let mut tokens = Tokens::new(input);
        let header = Header::read(&mut tokens)?;
        header.check().map_err(Error::Invalid)?;
        let (nodes, is_binary) = (header.nodes.unwrap_or(0), header.is_binary);
        let mut has_info = header.info != NO_INFO;
        let mut file = header.into_file();
        for number in 1..=nodes {
            let node = match is_binary {
                true => binary::read_node(&mut tokens.input, &mut file)?,
                false => file.read_line(&mut tokens, &mut has_info)?,
            };
            file.push(node).map_err(|fault| Error::Invalid(format!("node {number} {fault}")))?;
        }
        if tokens.advance()? != ".end" {
            return Err(Error::Invalid(format!("the {nodes} nodes are not followed by .end")));
        }
        tokens.skip_line().map(|()| file)
    }

    fn read_line(
        &mut self,
        tokens: &mut Tokens<impl Read>,
        has_info: &mut bool,
    ) -> Result<Node, Error> {
        let number = self.nodes.len() + 1;
        if tokens.number::<usize>("a node's number")? != number || !tokens.starts_line {
            return Err(tokens.invalid(format!("a line for node {number} must start here")));
        }
        // CUDD leaves the column out if it lacks what it has announced. The first terminal shows that.
        *has_info &= tokens.advance()? == "T" || number > 1;
        if *has_info {
            tokens.advance()?;
        }
        let label = tokens.word.clone();
        match [tokens.number("a child")?, tokens.number("a child")?] {
            [0, 0] => Ok(self.terminal(label)),
            [then, otherwise] => (label.parse().map(|rank| Node::Branch { rank, then, otherwise }))
                .map_err(|_| tokens.invalid(format!("{label:?} cannot be a variable"))),
        }
    }

    pub(super) fn terminal(&mut self, value: String) -> Node {
        self.values.push(value);
        Node::Terminal(self.values.len() as u32 - 1)
    }

    pub(super) fn has_node(&self, reference: Reference) -> bool {
        (1..=self.nodes.len()).contains(&(reference.unsigned_abs() as usize))
    }

    fn push(&mut self, node: Node) -> Result<(), &'static str> {
        if let Node::Branch { rank, then, otherwise } = node {
            if !self.has_node(then) || !self.has_node(otherwise) {
                return Err("refers to a node that does not come before it");
            }
            if rank >= self.rank(then).min(self.rank(otherwise)) {
                return Err("has its variable out of order, or outside the support");
            }
        }
        self.nodes.try_reserve(1).map_err(|_| "does not fit in memory")?;
        self.nodes.push(node);
        Ok(())
    }
}
