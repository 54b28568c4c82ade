//! The tree of a YAML file. Every scalar stays text, so `007` keeps its zeros.

use std::sync::Arc;

use super::{Place, spelling};

#[derive(Clone, Debug)]
pub struct Node {
    pub place: Place,
    pub content: Arc<Content>,
}

#[derive(Debug)]
pub enum Content {
    Empty,
    Scalar(String),
    List(Vec<Node>),
    /// Keys, which are scalars, and their values.
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn new(content: Content, place: &Place) -> Node {
        Node { place: place.clone(), content: Arc::new(content) }
    }

    pub fn scalar(text: impl Into<String>, place: &Place) -> Node {
        Node::new(Content::Scalar(text.into()), place)
    }

    pub fn text(&self) -> Option<&str> {
        match &*self.content {
            Content::Scalar(text) => Some(text),
            _ => None,
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(*self.content, Content::Empty)
    }

    pub fn is_map(&self) -> bool {
        matches!(*self.content, Content::Map(_))
    }

    pub fn is_list(&self) -> bool {
        matches!(*self.content, Content::List(_))
    }

    /// A list's items; nothing for another node.
    pub fn items(&self) -> &[Node] {
        match &*self.content {
            Content::List(items) => items,
            _ => &[],
        }
    }

    /// A map's keys and values; nothing for another node.
    pub fn pairs(&self) -> &[(Node, Node)] {
        match &*self.content {
            Content::Map(pairs) => pairs,
            _ => &[],
        }
    }

    /// Whether this scalar is `word`, in any letter case and with any look-alike letters.
    pub fn is(&self, word: &str) -> bool {
        self.text().is_some_and(|text| spelling::alike(text, word))
    }

    /// The key and the value of a map's field.
    pub fn pair(&self, field: &str) -> Option<&(Node, Node)> {
        self.pairs().iter().find(|(key, _)| key.is(field))
    }

    pub fn get(&self, field: &str) -> Option<&Node> {
        self.pair(field).map(|(_, value)| value).filter(|value| !value.is_empty())
    }
}
