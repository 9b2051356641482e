//! From Markdown to blocks of nodes.

use crate::{Kind, LARGEST_FILE, Node, Question, State, formula, picture};
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

pub const FORMAT: &str = "tannerlab-lesson";
const NEWEST: u8 = 2;
const DEEPEST: usize = 30;

/// A paragraph, heading, list or the like, with the line that it starts on.
pub struct Block {
    pub line: usize,
    pub node: Node,
    /// Of a paragraph, what stands on each of its lines.
    pub lines: Vec<Vec<Node>>,
}

/// A file as blocks.
pub struct Document {
    pub version: u8,
    pub blocks: Vec<Block>,
    pub hints: Vec<String>,
    pub picture_files: Vec<(usize, String)>,
}

/// What to tell an author who uses something of version 2 in a file of version 1.
pub fn needs_version_2(line: usize, what: &str) -> String {
    format!("line {line}: {what} needs “<!-- {FORMAT} 2 -->” at the top of the file")
}

/// Adds a node, and joins text to text.
pub fn append(nodes: &mut Vec<Node>, node: Node) {
    match (nodes.last_mut().map(|last| &mut last.kind), &node.kind) {
        (Some(Kind::Text(before)), Kind::Text(more)) => *before += more,
        _ => nodes.push(node),
    }
}

/// The part from `#/` on, of a link to a lab on any host.
pub fn lab_link(address: &str) -> Option<&str> {
    let (site, _) = address.split_once("#/")?;
    let is_lab = site.is_empty() || address.contains("?v=") && !site.contains(char::is_whitespace);
    is_lab.then(|| &address[site.len()..])
}

fn link(address: &str, line: usize) -> Kind {
    let state = |link: &str| State::new(link, line);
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
        Tag::List(Some(start)) if start != 1 => {
            return Node {
                kind: Kind::Element("ol".into(), vec![("start".into(), start.to_string())]),
                children: Vec::new(),
            };
        }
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
        // In version 1, the description of a picture stands in for it.
        _ => "span",
    };
    Node::element(name, Vec::new())
}

fn version(text: &str) -> Result<u8, String> {
    let marked = text
        .lines()
        .take(10)
        .find_map(|line| line.split_once(FORMAT));
    match marked.and_then(|(_, rest)| rest.split([' ', '-', '\t']).find(|word| !word.is_empty())) {
        None | Some("1") => Ok(1),
        Some("2") => Ok(2),
        Some(given) => Err(format!(
            "the lesson has format version “{given:.10}”, but this Tannerlab reads up to version {NEWEST}"
        )),
    }
}

fn is_comment(node: &Node) -> bool {
    let text = node.plain();
    node.is("meta") || text.trim().starts_with("<!--") && text.trim().ends_with("-->")
}

fn is_question(tag: &Tag) -> bool {
    matches!(tag, Tag::CodeBlock(CodeBlockKind::Fenced(name)) if name.trim().eq_ignore_ascii_case("question"))
}

pub fn read(bytes: &[u8]) -> Result<Vec<Block>, String> {
    Ok(Document::read(bytes)?.blocks)
}

impl Document {
    pub fn read(bytes: &[u8]) -> Result<Self, String> {
        if bytes.len() > LARGEST_FILE {
            return Err(format!(
                "the file is larger than {} MiB",
                LARGEST_FILE >> 20
            ));
        }
        let text = tannerlab_engine::text::decode(bytes).map_err(|error| error.to_string())?;
        // Markdown takes no other space after its marks, and editors put these in unseen.
        let text = text.replace('\u{a0}', " ");
        let mut document = Self {
            version: version(&text)?,
            blocks: Vec::new(),
            hints: Vec::new(),
            picture_files: Vec::new(),
        };
        document.parse(&text)?;
        Ok(document)
    }

    fn parse(&mut self, text: &str) -> Result<(), String> {
        let breaks: Vec<_> = text.match_indices('\n').map(|(place, _)| place).collect();
        let options = Options::ENABLE_MATH
            | Options::ENABLE_TABLES
            | Options::ENABLE_DEFINITION_LIST
            | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS;
        let mut events = Parser::new_ext(text, options).into_offset_iter();
        let mut open = Vec::<Node>::new();
        let mut lines = vec![Vec::new()];
        let mut is_in_question = false;
        let mut pictures = picture::Budget::default();
        while let Some((event, range)) = events.next() {
            let line = breaks.partition_point(|&place| place < range.start) + 1;
            let at_line = |cause: String| format!("line {line}: {cause}");
            let ends_line = matches!(event, Event::SoftBreak | Event::HardBreak);
            let node = match event {
                Event::Start(_) if open.len() == DEEPEST => {
                    return Err(at_line(format!("it is nested over {DEEPEST} deep")));
                }
                Event::Start(Tag::Image { dest_url, .. }) if self.version >= 2 => {
                    let definitions = events.reference_definitions();
                    let label = picture::label(&dest_url);
                    let embedded = definitions.get(&label);
                    let address = embedded.map_or(&dest_url, |definition| &definition.dest);
                    let (source, file) = picture::locate(address).map_err(at_line)?;
                    pictures.spend(&source).map_err(at_line)?;
                    self.picture_files.extend(file.map(|file| (line, file)));
                    open.push(Node {
                        kind: Kind::Picture(source),
                        children: Vec::new(),
                    });
                    continue;
                }
                Event::Start(tag) => {
                    match (&tag, self.version) {
                        (Tag::Image { .. }, _) => {
                            self.hints.push(needs_version_2(line, "a picture"));
                        }
                        _ if !is_question(&tag) => {}
                        (_, 1) => self.hints.push(needs_version_2(line, "a question")),
                        _ if open.is_empty() => is_in_question = true,
                        _ => return Err(at_line("a question cannot be in a list or quote".into())),
                    }
                    open.push(opened(tag, line));
                    continue;
                }
                Event::End(_) => {
                    let mut node = open
                        .pop()
                        .expect("the parser closes only what it has opened");
                    if std::mem::take(&mut is_in_question) {
                        node.kind = Kind::Question(Question::read(&node.plain(), line)?.into());
                        node.children.clear();
                    }
                    node
                }
                Event::InlineMath(tex) => formula::read(&tex, false).map_err(at_line)?,
                Event::DisplayMath(tex) => formula::read(&tex, true).map_err(at_line)?,
                Event::Code(code) => Node::element("code", vec![Node::text(code)]),
                Event::InlineHtml(html) if html.starts_with("<!--") => continue,
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => Node::text(text),
                Event::SoftBreak => Node::text(" "),
                Event::HardBreak => Node::element("br", Vec::new()),
                _ => continue,
            };
            match &open[..] {
                [block] if block.is("p") && ends_line => lines.push(Vec::new()),
                [block] if block.is("p") => {
                    append(lines.last_mut().expect("there is one"), node.clone());
                }
                _ => {}
            }
            if let Some(parent) = open.last_mut() {
                append(&mut parent.children, node);
            } else {
                let lines = std::mem::replace(&mut lines, vec![Vec::new()]);
                let block = (!is_comment(&node)).then_some(Block { line, node, lines });
                self.blocks.extend(block);
            }
        }
        Ok(())
    }
}
