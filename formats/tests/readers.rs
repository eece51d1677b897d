//! What the readers accept, and what they say about the rest.

use sylvan_formats::dump::{BddDump, LddDump};
use sylvan_formats::netlist::{Format, Netlist};
use sylvan_formats::pnml;

const PAGES: &str = include_str!("samples/pages.pnml");

/// A text as other editors and systems save it.
fn variants(text: &str) -> [Vec<u8>; 6] {
    [
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', " \t\n").into(),
        text.trim_end().into(),
        format!("\u{feff}{text}\n\n").into(),
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ]
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, sylvan_formats::Error>, complaint: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(complaint), "{message}");
}

#[test]
fn a_net_is_read_through_its_pages_and_references() {
    let net = pnml::parse(PAGES.as_bytes()).unwrap();
    let places: Vec<_> = net.places.iter().map(|place| (&*place.name, place.tokens)).collect();
    assert_eq!(places, [("salt & pepper", 7), ("p1", 0)]);
    let mix = pnml::Transition { name: "mix".into(), inputs: vec![(0, 3)], outputs: vec![(1, 1)] };
    assert_eq!((&net.transitions[..], &net.units[..]), (&[mix][..], &[vec![0, 1]][..]));
    variants(PAGES).iter().for_each(|bytes| assert_eq!(pnml::parse(bytes).unwrap(), net));

    let latin = PAGES.replace("UTF-8", "ISO-8859-1").replace("salt", "s\u{e9}l");
    let latin: Vec<_> = latin.chars().map(|letter| letter as u8).collect();
    assert_eq!(pnml::parse(&latin).unwrap().places[0].name, "s\u{e9}l & pepper");
}

#[test]
fn a_faulty_net_is_refused_with_its_line() {
    let deep = "<page>".repeat(pnml::MOST_DEPTH);
    for (good, bad, complaint) in [
        ("ptnet", "symmetricnet", "line 3: this is a coloured net"),
        ("inscription>", "hlinscription>", "line 18: this is a coloured net"),
        (">2<", ">4294967296<", "line 18: the number 4294967296 of 'a0' is over the limit"),
        (">2<", ">4294967295<", "line 19: arc 'a1' takes a weight over the limit"),
        (">2<", ">-2<", "line 18: 'a0' has '-2' where"),
        ("\"a1\"", "\"a1\" type=\"inhibitor\"", "line 19: arc 'a1' has the type 'inhibitor'"),
        ("target=\"p1\"", "target=\"p2\"", "line 20: arc 'a2' ends at 'p2'"),
        ("target=\"p1\"", "target=\"t0\"", "line 20: arc 'a2' does not join"),
        ("id=\"p1\"", "id=\"p0\"", "line 16: the id 'p0' is used twice"),
        ("ref=\"p0\"", "ref=\"again\"", "line 14: reference 'again' leads to no"),
        ("</pnml>", "<net/></pnml>", "line 27: there is a second <net>"),
        ("</pnml>", "", "ends too early"),
        ("</net>", "</page>", "line 26:"),
        ("<place id=\"p1\"/>", &deep, "nest deeper than the limit"),
    ] {
        assert_refused(pnml::parse(PAGES.replace(good, bad).as_bytes()), complaint);
    }
    assert_refused(pnml::parse(b""), "no <net>");
}

#[test]
fn a_netlist_is_the_same_however_it_is_saved() {
    for (text, format) in [
        (include_str!("samples/counter.bench"), Format::Bench),
        (include_str!("samples/counter.blif"), Format::Blif),
        (include_str!("samples/counter.aag"), Format::Aiger),
    ] {
        let clean = Netlist::parse(text.as_bytes(), format, None).unwrap();
        assert_eq!((clean.inputs.len(), clean.outputs.len(), clean.latches.len()), (1, 1, 2));
        for bytes in variants(text).into_iter().chain([text.replace(' ', " \t ").into()]) {
            assert_eq!(Netlist::parse(&bytes, format, None).unwrap(), clean);
        }
    }
}

#[test]
fn the_text_after_binary_gates_may_be_untidy() {
    let clean = include_bytes!("samples/counter.aig");
    let parse = |bytes: &[u8]| Netlist::parse(bytes, Format::Aiger, None).unwrap();
    assert_eq!(parse(&[clean, &b"c\r\nby Ren\xe9"[..]].concat()), parse(clean));
    let latin = parse(&[clean.trim_ascii_end(), b"\xe9"].concat());
    assert_eq!(latin.wires[latin.outputs[0]].name, "wraps\u{fffd}");
    assert_eq!(parse(b"aig 1 1 0 1 0\n3\n").wires.len(), 3);
}

#[test]
fn a_faulty_netlist_is_refused_with_its_line() {
    for (format, text, complaint) in [
        (Format::Bench, "INPUT(a)\nOUTPUT(y)\ny = mux(a, a, a)", "line 3: tools disagree on mux"),
        (Format::Bench, "INPUT(a)\nOUTPUT(y)\ny = LUT 0x12 (a)", "line 3: the truth table 0x12"),
        (Format::Bench, "OUTPUT(y)\ny = DFF(d)", "line 2: undefined wire 'd'"),
        (Format::Blif, ".inputs a\n.outputs y\n.names a y\n11 1", "line 4: expected 1 of"),
        (Format::Blif, ".inputs a\n.outputs y\n.names a y\n1 1\n0 0", "line 5: the rows"),
        (Format::Blif, ".outputs y\n.subckt inner x=y", "line 2: .subckt is not read"),
        (Format::Aiger, "aag 1 0 0 1 1\n2\n2 3 3\n", "cycle: literal 2"),
        (Format::Aiger, "aag 2 1 0 1 0\n2\n4\n", "literal 4 is used, and never defined"),
        (Format::Aiger, "aag 1 1 0 1 0\n2\nx\n", "line 3:"),
        (Format::Aiger, "aag 1 1 0 1 0\n2\n2\no1 y\n", "`o1 y` names no input"),
        (Format::Aiger, "aig 2000000000 0 0 0 2000000000\n", "line 1: the file is too short"),
        (Format::Aiger, "aig 1 1\t18446744073709551615\t1 0\n", "line 1: the file is too short"),
    ] {
        assert_refused(Netlist::parse(text.as_bytes(), format, None), complaint);
    }
}

#[test]
fn properties_have_names_whatever_the_number_of_latches() {
    for text in ["aag 1 1 0 0 0 2\n2\n2\n3\nb1 low\nc\nb0 no\n", "aig 1 1 0 0 0 2\n2\n3\nb1 low\n"]
    {
        let netlist = Netlist::parse(text.as_bytes(), Format::Aiger, None).unwrap();
        let names = netlist.outputs.iter().map(|&wire| &*netlist.wires[wire].name);
        assert_eq!(Vec::from_iter(names), ["b0", "low"]);
    }
}

#[test]
fn a_dump_is_read_whole_or_not_at_all() {
    let (ldd, bdd) =
        (include_bytes!("samples/counters.ldd"), include_bytes!("samples/switches.bdd"));
    let mut targets = Vec::new();
    LddDump::parse(ldd).unwrap().successors(1, &[1], |target| targets.push(target.to_vec()));
    assert_eq!(targets, [[Some(2)]]);
    assert_eq!(BddDump::parse(bdd).unwrap().offsets, [0, 1, 2]);
    assert!((0..ldd.len()).all(|end| LddDump::parse(&ldd[..end]).is_err()));
    assert!((0..bdd.len()).all(|end| BddDump::parse(&bdd[..end]).is_err()));
}
