//! From Markdown to blocks of nodes.

use crate::{Kind, LARGEST_FILE, Node, State, formula};
use pulldown_cmark::{Event, Options, Parser, Tag};

pub const FORMAT: &str = "tannerlab-lesson";
const VERSION: &str = "1";
const DEEPEST: usize = 30;

/// A paragraph, heading, list or the like, with the line that it starts on.
pub struct Block {
    pub line: usize,
    pub node: Node,
}

/// The part from `#/` on, of a link to a lab on any host.
pub fn lab_link(address: &str) -> Option<&str> {
    let (site, _) = address.split_once("#/")?;
    let is_lab = site.is_empty() || address.contains("?v=") && !site.contains(char::is_whitespace);
    is_lab.then(|| &address[site.len()..])
}

fn link(address: &str, line: usize) -> Kind {
    let state = |link: &str| State {
        link: link.into(),
        line,
    };
    if let Some(quoted) = address.strip_prefix('=') {
        let (source, changes) = quoted.split_once('?').unwrap_or((quoted, ""));
        return Kind::Quote(source.into(), state(&format!("?{changes}")));
    }
    if let Some(link) = Some(address)
        .filter(|address| address.starts_with('?'))
        .or_else(|| lab_link(address))
    {
        return Kind::Jump(state(link));
    }
    if !["https://", "http://", "mailto:"]
        .iter()
        .any(|scheme| address.starts_with(scheme))
    {
        return Kind::Element("span".into(), Vec::new());
    }
    let attributes = [
        ("href", address),
        ("target", "_blank"),
        ("rel", "noreferrer"),
    ];
    Kind::Element(
        "a".into(),
        attributes
            .map(|(name, value)| (name.into(), value.into()))
            .into(),
    )
}

fn opened(tag: Tag, line: usize) -> Node {
    let name = match tag {
        Tag::Link { dest_url, .. } => {
            return Node {
                kind: link(&dest_url, line),
                children: Vec::new(),
            };
        }
        Tag::Heading { level, .. } => return Node::element(&level.to_string(), Vec::new()),
        Tag::Paragraph | Tag::HtmlBlock => "p",
        Tag::BlockQuote(_) => "blockquote",
        Tag::CodeBlock(_) => "pre",
        Tag::List(Some(_)) => "ol",
        Tag::List(None) => "ul",
        Tag::Item => "li",
        Tag::DefinitionList => "dl",
        Tag::DefinitionListTitle => "dt",
        Tag::DefinitionListDefinition => "dd",
        Tag::Table(_) => "table",
        Tag::TableHead | Tag::TableRow => "tr",
        Tag::TableCell => "td",
        Tag::Emphasis => "em",
        Tag::Strong => "strong",
        Tag::MetadataBlock(_) => "meta",
        // A picture would need a request, so its description stands in for it.
        _ => "span",
    };
    Node::element(name, Vec::new())
}

fn check_version(text: &str) -> Result<(), String> {
    let marked = text
        .lines()
        .take(10)
        .find_map(|line| line.split_once(FORMAT));
    match marked.and_then(|(_, rest)| rest.split([' ', '-', '\t']).find(|word| !word.is_empty())) {
        None | Some(VERSION) => Ok(()),
        Some(given) => Err(format!(
            "the lesson has format version “{given:.10}”, but this Tannerlab reads version {VERSION}"
        )),
    }
}

fn is_comment(node: &Node) -> bool {
    let text = node.plain();
    node.is("meta") || text.trim().starts_with("<!--") && text.trim().ends_with("-->")
}

pub fn read(bytes: &[u8]) -> Result<Vec<Block>, String> {
    if bytes.len() > LARGEST_FILE {
        return Err(format!(
            "the file is larger than {} MiB",
            LARGEST_FILE >> 20
        ));
    }
    let text = tannerlab_engine::text::decode(bytes).map_err(|error| error.to_string())?;
    // Markdown takes no other space after its marks, and editors put these in unseen.
    let text = text.replace('\u{a0}', " ");
    check_version(&text)?;
    let breaks: Vec<_> = text.match_indices('\n').map(|(place, _)| place).collect();
    let options = Options::ENABLE_MATH
        | Options::ENABLE_TABLES
        | Options::ENABLE_DEFINITION_LIST
        | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS;
    let mut blocks = Vec::new();
    let mut open = Vec::<Node>::new();
    for (event, range) in Parser::new_ext(&text, options).into_offset_iter() {
        let line = breaks.partition_point(|&place| place < range.start) + 1;
        let at_line = |cause: String| format!("line {line}: {cause}");
        let node = match event {
            Event::Start(_) if open.len() == DEEPEST => {
                return Err(at_line(format!("it is nested over {DEEPEST} deep")));
            }
            Event::Start(tag) => {
                open.push(opened(tag, line));
                continue;
            }
            Event::End(_) => open
                .pop()
                .expect("the parser closes only what it has opened"),
            Event::InlineMath(tex) => formula::read(&tex, false).map_err(at_line)?,
            Event::DisplayMath(tex) => formula::read(&tex, true).map_err(at_line)?,
            Event::Code(code) => Node::element("code", vec![Node::text(code)]),
            Event::InlineHtml(html) if html.starts_with("<!--") => continue,
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => Node::text(text),
            Event::SoftBreak => Node::text(" "),
            Event::HardBreak => Node::element("br", Vec::new()),
            _ => continue,
        };
        let Some(parent) = open.last_mut() else {
            blocks.extend((!is_comment(&node)).then_some(Block { line, node }));
            continue;
        };
        match (
            parent.children.last_mut().map(|last| &mut last.kind),
            &node.kind,
        ) {
            (Some(Kind::Text(before)), Kind::Text(more)) => *before += more,
            _ => parent.children.push(node),
        }
    }
    Ok(blocks)
}
