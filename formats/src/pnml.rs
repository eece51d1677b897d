//! Place/transition nets in PNML (ISO/IEC 15909-2).

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

use encoding_rs::{Encoding, UTF_8};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion, escape};

use crate::{Error, file};

/// The deepest that elements may nest.
pub const MOST_DEPTH: usize = 1000;

/// A place/transition net, with its pages merged.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Net {
    /// The places, in the file's order.
    pub places: Vec<Place>,
    /// The transitions, in the file's order.
    pub transitions: Vec<Transition>,
    /// Sets of places that hold one token at most, if the file's nested units say so truly.
    pub units: Vec<Vec<usize>>,
}

/// A place of a [`Net`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// Its name, or its identifier if it has no name of its own.
    pub name: String,
    /// Its initial marking.
    pub tokens: u32,
}

/// A transition of a [`Net`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transition {
    /// Its name, or its identifier if it has no name of its own.
    pub name: String,
    /// The places that it takes tokens from, in increasing order, and how many.
    pub inputs: Vec<(usize, u32)>,
    /// The places that it gives tokens to, likewise.
    pub outputs: Vec<(usize, u32)>,
}

/// Reads a file with one net.
pub fn parse(bytes: &[u8]) -> Result<Net, Error> {
    let text = declared_encoding(bytes).decode(bytes).0;
    let locate = |(offset, cause): Fault| {
        let before = String::from_utf8_lossy(&text.as_bytes()[..text.len().min(offset as usize)]);
        Error::at(file::lines(&before).count(), cause)
    };
    Document::read(&text).and_then(Document::connect).map_err(locate)
}

fn declared_encoding(bytes: &[u8]) -> &'static Encoding {
    let declared = || match Reader::from_reader(bytes).read_event().ok()? {
        Event::Decl(declaration) => Encoding::for_label(declaration.encoding()?.ok()?.as_bytes()),
        _ => None,
    };
    // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
    declared().map_or(UTF_8, Encoding::output_encoding)
}

/// An offset in the text, and what is wrong there.
type Fault = (u64, String);

/// What an open element is to the net.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Root,
    Page,
    Object,
    Label(Label),
    Text(Label),
    Units,
    UnitPlaces,
    Ignored,
}

#[derive(Clone, Copy, PartialEq)]
enum Label {
    Name,
    Number,
    Capacity,
    ArcType,
}

enum Kind {
    Place,
    Transition,
    Reference(String),
    Arc([String; 2]),
}

struct Object {
    kind: Kind,
    id: String,
    offset: u64,
    name: String,
    /// A place's tokens or an arc's weight.
    number: Option<u32>,
}

#[derive(Default)]
struct Document {
    objects: Vec<Object>,
    units: Vec<String>,
    has_net: bool,
}

fn attribute(element: &BytesStart, name: &str) -> Result<Option<String>, String> {
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| error.to_string())?;
        if attribute.key.as_ref().eq_ignore_ascii_case(name) {
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            return Ok(Some(value.map_err(|error| error.to_string())?.trim().into()));
        }
    }
    Ok(None)
}

fn coloured(evidence: &str) -> String {
    format!("this is a coloured net ({evidence}); unfold it to a place/transition net")
}

impl Document {
    fn read(text: &str) -> Result<Self, Fault> {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let (mut document, mut open, mut content) = (Self::default(), Vec::new(), String::new());
        loop {
            let offset = reader.buffer_position();
            let here = |cause: String| (offset, cause);
            let event =
                reader.read_event().map_err(|e| (reader.error_position(), e.to_string()))?;
            let parent = open.last().copied();
            let has_content =
                matches!(parent, Some(Role::Label(_) | Role::Text(_) | Role::UnitPlaces));
            match event {
                Event::Start(_) if open.len() == MOST_DEPTH => {
                    return Err(here(format!("elements nest deeper than the limit, {MOST_DEPTH}")));
                }
                Event::Start(element) => {
                    open.push(document.open(parent, &element, offset).map_err(here)?);
                    if matches!(open.last(), Some(Role::Text(_))) {
                        content.clear();
                    }
                }
                Event::End(_) => {
                    match open.pop() {
                        Some(Role::Label(label) | Role::Text(label)) => {
                            document.label(label, content.trim()).map_err(here)?;
                        }
                        Some(Role::UnitPlaces) => document.units.push(content.clone()),
                        _ => continue,
                    }
                    content.clear();
                }
                Event::Text(piece) if has_content => content.push_str(&piece),
                Event::CData(piece) if has_content => content.push_str(&piece),
                Event::GeneralRef(name) if has_content => {
                    let entity = format!("&{};", &*name);
                    content.push_str(&escape::unescape(&entity).unwrap_or(Cow::from(&entity)));
                }
                Event::Eof if !open.is_empty() => {
                    return Err(here("the file ends too early".into()));
                }
                Event::Eof if document.has_net => return Ok(document),
                Event::Eof => return Err((0, "there is no <net>; give a net in PNML".into())),
                _ => {}
            }
        }
    }

    fn open(
        &mut self,
        parent: Option<Role>,
        tag: &BytesStart,
        offset: u64,
    ) -> Result<Role, String> {
        let name = tag.local_name().as_ref().to_ascii_lowercase();
        let optional = |key| attribute(tag, key).map(Option::unwrap_or_default);
        let required = |key| attribute(tag, key)?.ok_or_else(|| format!("<{name}> has no {key}"));
        let mut object = |kind, id| {
            self.objects.push(Object { kind, id, offset, name: String::new(), number: None });
            Role::Object
        };
        Ok(match (parent.unwrap_or(Role::Root), name.as_str()) {
            (Role::Root, "pnml") => Role::Root,
            (Role::Root, "net") => {
                if std::mem::replace(&mut self.has_net, true) {
                    return Err("there is a second <net>; give one net at a time".into());
                }
                let grammar = optional("type")?.to_lowercase();
                if ["symmetricnet", "highlevelnet", "hlpng"]
                    .iter()
                    .any(|end| grammar.ends_with(end))
                {
                    return Err(coloured(&format!("its type is {grammar}")));
                }
                Role::Page
            }
            (Role::Page, "page") => Role::Page,
            (Role::Page, "place") => {
                object(Kind::Place, required("id")?);
                self.label(Label::Number, &optional("initialMarking")?)?;
                Role::Object
            }
            (Role::Page, "transition") => object(Kind::Transition, required("id")?),
            (Role::Page, "referenceplace" | "referencetransition") => {
                object(Kind::Reference(required("ref")?), required("id")?)
            }
            (Role::Page, "arc") => {
                object(Kind::Arc([required("source")?, required("target")?]), optional("id")?);
                self.label(Label::ArcType, &optional("type")?)?;
                self.label(Label::Number, &optional("weight")?)?;
                Role::Object
            }
            (Role::Page, "toolspecific") if optional("tool")?.eq_ignore_ascii_case("nupn") => {
                Role::Units
            }
            (Role::Units, "structure" | "unit") => Role::Units,
            (Role::Units, "places") => Role::UnitPlaces,
            (Role::Object, "hlinitialmarking" | "hlinscription" | "condition") => {
                return Err(coloured(&format!("it has <{}>", tag.local_name().as_ref())));
            }
            (Role::Object, "name") => Role::Label(Label::Name),
            (Role::Object, "initialmarking" | "inscription") => Role::Label(Label::Number),
            (Role::Object, "capacity") => Role::Label(Label::Capacity),
            (Role::Object, "type" | "arctype") => {
                self.label(Label::ArcType, &optional("value")?)?;
                Role::Label(Label::ArcType)
            }
            (Role::Label(label), "text" | "value") => Role::Text(label),
            _ => Role::Ignored,
        })
    }

    /// Gives the latest object a label.
    fn label(&mut self, label: Label, text: &str) -> Result<(), String> {
        let Some(object) = self.objects.last_mut().filter(|_| !text.is_empty()) else {
            return Ok(());
        };
        let id = &object.id;
        match label {
            Label::Name => object.name = Vec::from_iter(text.split_whitespace()).join(" "),
            Label::Number => {
                // The editor PIPE writes the name of its one kind of token first.
                let digits = text.strip_prefix("Default,").unwrap_or(text).trim();
                let most = u32::MAX;
                object.number = Some(digits.parse().map_err(|_| match digits.parse::<f64>() {
                    Ok(number) if number > f64::from(most) => {
                        format!("the number {text} of '{id}' is over the limit, {most}")
                    }
                    _ => format!("'{id}' has '{text}' where a number of tokens belongs"),
                })?);
            }
            Label::Capacity if text != "0" => {
                return Err(format!("place '{id}' has a capacity; use a complementary place"));
            }
            Label::ArcType
                if matches!(object.kind, Kind::Arc(_)) && !text.eq_ignore_ascii_case("normal") =>
            {
                return Err(format!("arc '{id}' has the type '{text}'; only normal arcs are read"));
            }
            Label::Capacity | Label::ArcType => {}
        }
        Ok(())
    }

    fn connect(self) -> Result<Net, Fault> {
        let (places, transitions) = (self.of_kind(Kind::Place), self.of_kind(Kind::Transition));
        let nodes = self.nodes()?;
        let mut weights = vec![[BTreeMap::new(), BTreeMap::new()]; transitions.len()];
        for Object { kind, id, offset, number, .. } in &self.objects {
            let Kind::Arc([source, target]) = kind else { continue };
            let fault = |cause: &str| (*offset, format!("arc '{id}' {cause}"));
            let end = |name: &str| {
                let unknown =
                    || fault(&format!("ends at '{name}', which is no place or transition"));
                nodes.get(name).copied().ok_or_else(unknown)
            };
            let (transition, side, place) = match (end(source)?, end(target)?) {
                (Node::Place(place), Node::Transition(transition)) => (transition, 0, place),
                (Node::Transition(transition), Node::Place(place)) => (transition, 1, place),
                _ => return Err(fault("does not join a place and a transition")),
            };
            let weight: &mut u32 = weights[transition][side].entry(place).or_default();
            *weight = (weight.checked_add(number.unwrap_or(1)))
                .ok_or_else(|| fault(&format!("takes a weight over the limit, {}", u32::MAX)))?;
        }
        let place_named = |id| match nodes.get(id) {
            Some(&Node::Place(place)) => Some(place),
            _ => None,
        };
        let place =
            |(name, place): (_, &&Object)| Place { name, tokens: place.number.unwrap_or(0) };
        let transition = |(name, sides): (_, [BTreeMap<_, _>; 2])| {
            let [inputs, outputs] =
                sides.map(|arcs| arcs.into_iter().filter(|&(_, weight)| weight > 0).collect());
            Transition { name, inputs, outputs }
        };
        Ok(Net {
            places: names(&places).zip(&places).map(place).collect(),
            transitions: names(&transitions).zip(weights).map(transition).collect(),
            units: (self.units.iter())
                .map(|unit| unit.split_whitespace().filter_map(place_named).collect())
                .collect(),
        })
    }

    fn of_kind(&self, kind: Kind) -> Vec<&Object> {
        let wanted = std::mem::discriminant(&kind);
        self.objects
            .iter()
            .filter(|object| std::mem::discriminant(&object.kind) == wanted)
            .collect()
    }

    /// What each identifier stands for, with the references followed.
    fn nodes(&self) -> Result<HashMap<&str, Node>, Fault> {
        let (mut nodes, mut references) = (HashMap::new(), HashMap::new());
        let (mut places, mut transitions) = (0.., 0..);
        for Object { kind, id, offset, .. } in &self.objects {
            let id = id.as_str();
            match kind {
                Kind::Arc(_) => {}
                _ if nodes.contains_key(id) || references.contains_key(id) => {
                    return Err((*offset, format!("the id '{id}' is used twice")));
                }
                Kind::Place => nodes.extend(places.next().map(|n| (id, Node::Place(n)))),
                Kind::Transition => {
                    nodes.extend(transitions.next().map(|n| (id, Node::Transition(n))));
                }
                Kind::Reference(target) => _ = references.insert(id, target.as_str()),
            }
        }
        for Object { id, offset, .. } in self.of_kind(Kind::Reference(String::new())) {
            let (mut chain, mut end) = (Vec::new(), id.as_str());
            while let Some(target) = references.remove(end) {
                chain.push(std::mem::replace(&mut end, target));
            }
            let broken = || (*offset, format!("reference '{id}' leads to no place or transition"));
            let node = *nodes.get(end).ok_or_else(broken)?;
            nodes.extend(chain.into_iter().map(|id| (id, node)));
        }
        Ok(nodes)
    }
}

#[derive(Clone, Copy)]
enum Node {
    Place(usize),
    Transition(usize),
}

/// Each object's name if no other has it, and otherwise its identifier.
fn names(objects: &[&Object]) -> impl Iterator<Item = String> {
    let mut uses = HashMap::new();
    for object in objects {
        *uses.entry(&object.name).or_insert(0) += 1;
        *uses.entry(&object.id).or_insert(0) += usize::from(object.id != object.name);
    }
    objects.iter().map(
        move |Object { name, id, .. }| {
            if !name.is_empty() && uses[name] == 1 { name.clone() } else { id.clone() }
        },
    )
}
