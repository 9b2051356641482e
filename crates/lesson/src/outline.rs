//! From blocks to steps, by their headings.

use crate::markdown::{Block, lab_link};
use crate::terms::Glossary;
use crate::{Kind, Lesson, Node, State, Step};

const MOST_STEPS: usize = 200;

fn is_named(heading: &Node, name: &str) -> bool {
    heading
        .plain()
        .trim()
        .trim_end_matches([':', '.'])
        .eq_ignore_ascii_case(name)
}

/// The state in a paragraph that is nothing but a link to a lab.
fn lone_state(Block { line, node }: &Block) -> Option<State> {
    match &node.children[..] {
        [
            Node {
                kind: Kind::Jump(state),
                ..
            },
        ] if node.is("p") => Some(state.clone()),
        [
            Node {
                kind: Kind::Text(text),
                ..
            },
        ] if node.is("p") && !text.trim().contains(' ') => Some(State {
            link: lab_link(text.trim())?.into(),
            line: *line,
        }),
        _ => None,
    }
}

/// Turns a link that only names changes into `base` with those changes.
fn resolve(state: &mut State, base: &str) {
    let Some(changes) = state.link.strip_prefix('?') else {
        return;
    };
    let (route, query) = base.split_once('?').unwrap_or((base, ""));
    let key = |pair: &str| pair.split('=').next().map(String::from);
    let kept = query
        .split('&')
        .filter(|pair| changes.split('&').all(|change| key(change) != key(pair)));
    let pairs: Vec<_> = kept
        .chain(changes.split('&'))
        .filter(|pair| !pair.is_empty())
        .collect();
    state.link = format!("{route}?{}", pairs.join("&"));
}

fn resolve_all(nodes: &mut [Node], base: &str) {
    for node in nodes {
        if let Kind::Jump(state) | Kind::Quote(_, state) = &mut node.kind {
            resolve(state, base);
        }
        resolve_all(&mut node.children, base);
    }
}

/// A step that names no state keeps that of the one before.
fn step(
    heading: &Block,
    blocks: &[Block],
    before: Option<&State>,
    glossary: &Glossary,
) -> Result<Step, String> {
    let mut state = None;
    let mut parts = [(); 3].map(|()| Vec::new());
    let mut part = 0;
    for block in blocks {
        if block.node.is("h3") {
            part = if is_named(&block.node, "answer") {
                2
            } else {
                part.max(1)
            };
            if is_named(&block.node, "answer") {
                continue;
            }
        }
        match lone_state(block).filter(|_| part == 0 && state.is_none()) {
            Some(lone) => state = Some(lone),
            None => parts[part].push(block.node.clone()),
        }
    }
    let missing = || {
        format!(
            "line {}: the first step needs a link to a lab, in a paragraph of its own",
            heading.line
        )
    };
    let mut state = state.or_else(|| before.cloned()).ok_or_else(missing)?;
    if state.link.starts_with('?') {
        resolve(&mut state, &before.ok_or_else(missing)?.link);
    }
    let mut seen = Vec::new();
    let [text, task, answer] = parts.map(|mut nodes| {
        resolve_all(&mut nodes, &state.link);
        glossary.explain(nodes, &mut seen)
    });
    Ok(Step {
        title: heading.node.plain(),
        state,
        text,
        task,
        answer,
    })
}

pub fn read(blocks: Vec<Block>, shared: Vec<Block>) -> Result<Lesson, String> {
    let mut sections: Vec<_> = blocks.chunk_by(|_, next| !next.node.is("h2")).collect();
    let title = blocks
        .iter()
        .position(|block| block.node.is("h1"))
        .filter(|&place| place < sections[0].len());
    let title = title.ok_or("a lesson starts with its title, as in “# Parity checks”")?;
    let summary = &sections.remove(0)[title + 1..];
    let (terms, sections): (Vec<_>, Vec<_>) = sections
        .into_iter()
        .partition(|section| is_named(&section[0].node, "terms"));
    if !(1..=MOST_STEPS).contains(&sections.len()) {
        return Err(format!(
            "the lesson has {} steps, but needs 1 to {MOST_STEPS}, each under a heading such as “## One check”",
            sections.len()
        ));
    }
    let glossary = Glossary::new(
        terms
            .into_iter()
            .flatten()
            .chain(&shared)
            .map(|block| &block.node),
    )?;
    let mut steps: Vec<Step> = Vec::new();
    for section in sections {
        steps.push(step(
            &section[0],
            &section[1..],
            steps.last().map(|step| &step.state),
            &glossary,
        )?);
    }
    Ok(Lesson {
        title: blocks[title].node.plain(),
        summary: summary.iter().map(|block| block.node.clone()).collect(),
        steps,
    })
}
