//! From TeX to MathML.

use crate::{Kind, Node};
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

const LONGEST: usize = 2000;
const DEEPEST: i32 = 30;

/// Everything that lays out a formula, and nothing that loads or links.
const ATTRIBUTES: [&str; 20] = [
    "accent",
    "accentunder",
    "columnspan",
    "depth",
    "display",
    "displaystyle",
    "form",
    "height",
    "linethickness",
    "lspace",
    "mathvariant",
    "maxsize",
    "minsize",
    "movablelimits",
    "rspace",
    "scriptlevel",
    "stretchy",
    "style",
    "symmetric",
    "width",
];

fn convert(node: roxmltree::Node) -> Node {
    if !node.is_element() {
        return Node::text(node.text().unwrap_or_default());
    }
    let tag = Some(node.tag_name().name()).filter(|tag| tag.starts_with('m') && *tag != "meta");
    let attributes = node
        .attributes()
        .filter(|attribute| ATTRIBUTES.contains(&attribute.name()));
    Node {
        kind: Kind::Element(
            tag.unwrap_or("mrow").into(),
            attributes
                .map(|a| (a.name().into(), a.value().into()))
                .collect(),
        ),
        children: node.children().map(convert).collect(),
    }
}

pub fn read(tex: &str, is_displayed: bool) -> Result<Node, String> {
    let depths = tex.chars().scan(0, |depth, c| {
        *depth += i32::from(c == '{') - i32::from(c == '}');
        Some(*depth)
    });
    if tex.len() > LONGEST || depths.max() > Some(DEEPEST) {
        return Err(format!(
            "a formula may have {LONGEST} characters, and braces {DEEPEST} deep"
        ));
    }
    let converter = LatexToMathML::new(MathCoreConfig::default())
        .expect("it has no macros that could be wrong");
    let display = if is_displayed {
        MathDisplay::Block
    } else {
        MathDisplay::Inline
    };
    let converted = converter
        .convert_with_local_state(tex, display)
        .map_err(|error| {
            format!(
                "in a formula: {}",
                error.error_message().trim_end_matches('.')
            )
        })?;
    let xml = roxmltree::Document::parse(&converted.mathml)
        .map_err(|error| format!("a formula cannot be set: {error}"))?;
    Ok(Node {
        kind: Kind::Formula(tex.into()),
        children: vec![convert(xml.root_element())],
    })
}
