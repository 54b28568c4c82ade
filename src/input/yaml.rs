//! YAML text to a tree of nodes. The only code that knows the YAML library.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScalarStyle, Span, StrInput};

use super::spelling::quoted;
use super::{Content, Node, Outcome, Place, Source, limit, traps};
use crate::text::t;

/// Stands for a decimal comma while YAML is parsed, so that `{span: 0,2 м}` stays one value.
const DECIMAL_COMMA: char = '\u{f8f0}';

pub fn parse(name: &str, text: &str) -> Outcome<Node> {
    let source = Arc::new(Source::new(name, text));
    let mended: Vec<String> = text.lines().map(mend).collect();
    let mended = mended.join("\n") + "\n";
    let mut builder =
        Builder { parser: Parser::new_from_str(&mended), source, anchors: HashMap::new(), size: 0 };
    builder.document()
}

/// Undoes what a word processor does to a line, letter for letter, so that columns stay true.
fn mend(line: &str) -> String {
    let plain_space = |c: char| if c.is_whitespace() && c != '\t' { ' ' } else { c };
    let mut letters: Vec<char> = line.chars().map(plain_space).collect();
    if let Some(first) = letters.iter().position(|c| *c != ' ') {
        if "–—−‐‑•".contains(letters[first]) && letters.get(first + 1).is_some_and(|c| c.is_whitespace())
        {
            letters[first] = '-';
        }
        let words = letters.iter().position(|c| !c.is_whitespace()).unwrap_or(letters.len());
        letters[words..].iter_mut().filter(|c| **c == '\t').for_each(|c| *c = ' ');
    }
    let mut digits = 0;
    for place in 0..letters.len() {
        if letters[place] == ',' && digits > 0 && letters.get(place + 1).is_some_and(char::is_ascii_digit) {
            // Digits that end a name, a power or a fraction are followed by a true comma.
            let before = (place - digits).checked_sub(1).map(|before| letters[before]);
            if !before.is_some_and(|c| c.is_alphabetic() || matches!(c, '^' | '.' | '_')) {
                letters[place] = DECIMAL_COMMA;
            }
        }
        digits = if letters[place].is_ascii_digit() { digits + 1 } else { 0 };
    }
    letters.into_iter().collect()
}

struct Builder<'a> {
    parser: Parser<'a, StrInput<'a>>,
    source: Arc<Source>,
    anchors: HashMap<usize, Anchored>,
    /// Nodes so far, each alias counted in full.
    size: usize,
}

struct Anchored {
    node: Node,
    size: usize,
    depth: usize,
}

fn depth_of(node: &Node) -> usize {
    let children = node.items().iter().chain(node.pairs().iter().map(|(_, value)| value));
    children.map(depth_of).max().map_or(0, |deepest| deepest + 1)
}

impl<'a> Builder<'a> {
    fn place(&self, span: Span) -> Place {
        let one_line = span.end.line() == span.start.line();
        let length = if one_line { span.end.col().saturating_sub(span.start.col()) } else { 1 };
        Place { source: self.source.clone(), line: span.start.line(), column: span.start.col(), length }
    }

    fn next(&mut self) -> Outcome<(Event<'a>, Place)> {
        match self.parser.next_event() {
            Some(Ok((event, span))) => Ok((event, self.place(span))),
            Some(Err(error)) => {
                let mut place = self.place(Span::empty(*error.marker()));
                place.line = place.line.min(self.source.text.lines().count());
                if error.info().contains("recursion limit") {
                    return Err(place.error(t!("too-deep", limit = limit::DEPTH)));
                }
                let cause = traps::cause(&self.source, place.line);
                Err(cause.unwrap_or_else(|| place.error(t!("yaml-syntax", reason = error.info()))))
            }
            None => Ok((Event::StreamEnd, Place::whole(&self.source.name))),
        }
    }

    fn document(&mut self) -> Outcome<Node> {
        let mut root: Option<Node> = None;
        loop {
            match self.next()? {
                (Event::StreamEnd, _) => {
                    return root.ok_or_else(|| Place::whole(&self.source.name).error(t!("file-empty")));
                }
                (Event::StreamStart | Event::DocumentStart(..) | Event::DocumentEnd, _) => {}
                (event, place) => match (self.node(event, place, 0)?, &root) {
                    (node, _) if node.is_empty() => {}
                    (node, Some(_)) => return Err(node.place.error(t!("yaml-documents"))),
                    (node, None) => root = Some(node),
                },
            }
        }
    }

    fn node(&mut self, event: Event<'a>, place: Place, depth: usize) -> Outcome<Node> {
        let size_before = self.size;
        let aliased = if let Event::Alias(anchor) = &event { self.anchors.get(anchor) } else { None };
        self.size += aliased.map_or(1, |anchored| anchored.size);
        if self.size > limit::NODES {
            return Err(place.error(t!("too-many-nodes", limit = limit::NODES)));
        }
        if depth + aliased.map_or(0, |anchored| anchored.depth) > limit::DEPTH {
            return Err(place.error(t!("too-deep", limit = limit::DEPTH)));
        }
        if let Some(anchored) = aliased {
            return Ok(anchored.node.clone());
        }
        let (content, anchor) = match event {
            Event::Scalar(text, style, anchor, _) => {
                // A long text weighs as many nodes, so that aliases cannot multiply it without end.
                self.size += text.len() / 50;
                match style == ScalarStyle::Plain && matches!(&*text, "" | "~" | "null") {
                    true => (Content::Empty, anchor),
                    false => (Content::Scalar(text.replace(DECIMAL_COMMA, ",")), anchor),
                }
            }
            Event::SequenceStart(anchor, ..) => (Content::List(self.children(depth)?), anchor),
            Event::MappingStart(anchor, ..) => (Content::Map(paired(self.children(depth)?)?), anchor),
            _ => return Err(place.error(t!("yaml-alias"))),
        };
        let node = Node::new(content, &place);
        if anchor != 0 {
            let anchored =
                Anchored { node: node.clone(), size: self.size - size_before, depth: depth_of(&node) };
            self.anchors.insert(anchor, anchored);
        }
        Ok(node)
    }

    fn children(&mut self, depth: usize) -> Outcome<Vec<Node>> {
        let mut children = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd | Event::MappingEnd, _) => return Ok(children),
                (event, place) => children.push(self.node(event, place, depth + 1)?),
            }
        }
    }
}

/// A map's pairs, with those that `<<` merges in.
fn paired(children: Vec<Node>) -> Outcome<Vec<(Node, Node)>> {
    let (mut pairs, mut merged, mut names) = (Vec::new(), Vec::new(), HashSet::new());
    for pair in children.chunks_exact(2) {
        let (key, value) = (&pair[0], &pair[1]);
        let name = key.text().ok_or_else(|| key.place.error(t!("yaml-key")))?;
        if name == "<<" {
            let maps = if value.is_list() { value.items() } else { std::slice::from_ref(value) };
            if !maps.iter().all(Node::is_map) {
                return Err(key.place.error(t!("expected-map", field = name)));
            }
            merged.extend(maps.iter().flat_map(Node::pairs));
        } else if names.insert(name) {
            // An empty value has no place of its own.
            let value = if value.is_empty() { Node::new(Content::Empty, &key.place) } else { value.clone() };
            pairs.push((key.clone(), value));
        } else {
            return Err(key.place.error(t!("repeated-key", field = quoted(name))));
        }
    }
    pairs.extend(
        merged.into_iter().filter(|(key, _)| key.text().is_some_and(|name| names.insert(name))).cloned(),
    );
    Ok(pairs)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn items(text: &str) -> Vec<String> {
        parse("t", text).unwrap().items().iter().map(|item| item.text().unwrap().to_owned()).collect()
    }

    #[test]
    fn a_decimal_comma_does_not_split_a_list() {
        assert_eq!(items("[0,2 м, 1,5 м,3 м]"), ["0,2 м", "1,5 м", "3 м"]);
        assert_eq!(items("[M1,2a,0.5,1.5]"), ["M1", "2a", "0.5", "1.5"]);
    }

    #[test]
    fn dashes_from_a_word_processor_still_mark_items() {
        assert_eq!(items("–\u{a0}007\n— 8.0230410"), ["007", "8.0230410"]);
    }

    #[test]
    fn a_trap_of_yaml_is_named_with_its_line() {
        for (line, code) in [
            ("material:Ст.30", "colon-space"),
            ("statement: *Увага* дано балку", "yaml-mark"),
            ("statement: @усім", "yaml-mark"),
            ("statement: \"Вал\" редуктора", "yaml-mark"),
            ("statement: [1] Вал", "yaml-mark"),
            ("statement: Задача 1: вал", "yaml-colon"),
            ("item: {kind: beam, beam:[{fixed: A}]}", "colon-space"),
            ("  -force: 5 кН", "dash-space"),
            ("\tspan: 1 m", "yaml-tab"),
        ] {
            let fault = parse("t", &format!("kind: beam\n{line}\nbeam: []")).unwrap_err();
            assert_eq!((fault.code(), fault.place.as_ref().unwrap().line), (code, 2), "{line}");
        }
    }

    #[test]
    fn a_text_that_loses_a_part_is_noticed_and_a_comment_is_not() {
        let is_cut =
            |value| traps::lost_part(&parse("t", &format!("topic: {value}")).unwrap().pairs()[0].1).is_some();
        assert!(
            ["Задача #3 про балку", "Задача # 3", "#3", "&Co і сини", "!Note вал"].into_iter().all(is_cut)
        );
        assert!(
            !["Вал # a comment", "Вал   #3", "'Задача #3'", "Задача№3", "!!str 007", "# none"]
                .into_iter()
                .any(is_cut)
        );
    }

    #[test]
    fn a_field_that_joins_the_text_above_is_noticed() {
        let is_joined = |next| {
            let root = parse("t", &format!("topic: Згин\n  {next}")).unwrap();
            traps::joined_field(&root.pairs()[0].1).is_some()
        };
        assert!(is_joined("student:Іванов"));
        assert!(!["балки", "https://example.org", "М 1:10"].into_iter().any(is_joined));
    }

    #[test]
    fn own_fields_win_over_merged_ones() {
        let root = parse("t", "- &row {a: 1, b: 2}\n- {<<: *row, b: 3}").unwrap();
        let field = |name| root.items()[1].get(name).and_then(Node::text);
        assert_eq!((field("a"), field("b")), (Some("1"), Some("3")));
    }
}
