//! From blocks to steps, by their headings.

use crate::markdown::{Block, Document, append, lab_link, needs_version_2};
use crate::terms::Glossary;
use crate::{Expected, Kind, Lesson, MOST_STEPS, Node, Solution, State, Step};
use tannerlab_engine::text::quoted;

fn is_named(heading: &Node, name: &str) -> bool {
    heading
        .plain()
        .trim()
        .trim_end_matches([':', '.'])
        .eq_ignore_ascii_case(name)
}

/// The state in a paragraph or line that is nothing but a link to a lab.
fn lone_state(nodes: &[Node], line: usize) -> Option<State> {
    let is_blank = |node: &&Node| matches!(&node.kind, Kind::Text(text) if text.trim().is_empty());
    let mut filled = nodes.iter().filter(|node| !is_blank(node));
    match (&filled.next()?.kind, filled.next()) {
        (Kind::Jump(state), None) => Some(state.clone()),
        (Kind::Text(text), None) if !text.trim().contains(' ') => {
            Some(State::new(lab_link(text.trim())?, line))
        }
        _ => None,
    }
}

/// A state that has a line of a paragraph to itself, and the paragraph without it. After the first line
/// it must be a whole link between sentences, as a sentence may just happen to wrap around a link.
fn state_on_a_line(block: &Block) -> Option<(State, Node)> {
    let (place, state) = block.lines.iter().enumerate().find_map(|(place, nodes)| {
        let state = lone_state(nodes, block.line + place)?;
        let ends_sentence = |nodes: &Vec<Node>| {
            let last = nodes.last().map(Node::plain).unwrap_or_default();
            last.trim_end().ends_with(['.', ':', '?', '!'])
        };
        let is_apart = block.lines[..place]
            .last()
            .is_none_or(|before| ends_sentence(before) && !state.link.starts_with('?'));
        is_apart.then_some((place, state))
    })?;
    let mut rest = Vec::new();
    for nodes in block.lines[..place].iter().chain(&block.lines[place + 1..]) {
        let gap = (!rest.is_empty()).then(|| Node::text(" "));
        for node in gap.into_iter().chain(nodes.iter().cloned()) {
            append(&mut rest, node);
        }
    }
    Some((state, Node::element("p", rest)))
}

/// The state that a step names before its first subheading, and its nodes without that.
fn split_state(blocks: &[Block]) -> (Option<State>, Vec<Node>) {
    let mut nodes = Vec::from_iter(blocks.iter().map(|block| block.node.clone()));
    let paragraphs = blocks
        .iter()
        .take_while(|block| !block.node.is("h3"))
        .enumerate()
        .filter(|(_, block)| block.node.is("p"));
    for (place, block) in paragraphs.clone() {
        if let Some(state) = lone_state(&block.node.children, block.line) {
            nodes.remove(place);
            return (Some(state), nodes);
        }
    }
    for (place, block) in paragraphs {
        if let Some((state, rest)) = state_on_a_line(block) {
            nodes[place] = rest;
            return (Some(state), nodes);
        }
    }
    (None, nodes)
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
        match &mut node.kind {
            Kind::Jump(state) | Kind::Quote(_, state) => resolve(state, base),
            Kind::Question(question) => {
                if let Some(Solution {
                    expected: Expected::Computed(_, state),
                    ..
                }) = &mut question.solution
                {
                    resolve(state, base);
                }
            }
            _ => {}
        }
        resolve_all(&mut node.children, base);
    }
}

fn refuse_question(node: &Node, place: &str) -> Result<(), String> {
    match &node.kind {
        Kind::Question(question) => Err(format!(
            "line {}: a question cannot stand {place}",
            question.line
        )),
        _ => Ok(()),
    }
}

/// Answers are filed under the heading of their step and the label of their question.
fn check_names(steps: &[Step], lines: &[usize]) -> Result<(), String> {
    for (place, step) in steps.iter().enumerate() {
        if steps[..place].iter().any(|other| other.title == step.title) {
            return Err(format!(
                "line {}: two steps have the heading {}, so their answers could not be told apart",
                lines[place],
                quoted(&step.title)
            ));
        }
        let mut labels = std::collections::BTreeSet::new();
        if let Some(again) = step.questions().find(|each| !labels.insert(&each.label)) {
            return Err(format!(
                "line {}: the step already has a question {}",
                again.line,
                quoted(&again.label)
            ));
        }
    }
    Ok(())
}

/// A step that names no state keeps that of the one before.
fn step(
    heading: &Block,
    blocks: &[Block],
    before: Option<&State>,
    glossary: &Glossary,
) -> Result<Step, String> {
    let (state, nodes) = split_state(blocks);
    let mut parts = [(); 3].map(|()| Vec::new());
    let mut part = 0;
    for node in nodes {
        if node.is("h3") && is_named(&node, "answer") {
            part = 2;
            continue;
        }
        part = part.max(node.is("h3").into());
        if part == 2 {
            refuse_question(&node, "under “Answer”, where it would be hidden")?;
        }
        parts[part].push(node);
    }
    let missing = || {
        format!(
            "line {}: the first step needs a link to a lab, on a line of its own",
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

pub fn read(document: Document, shared: Vec<Block>) -> Result<Lesson, String> {
    let blocks = document.blocks;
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
    for block in summary.iter().chain(terms.iter().copied().flatten()) {
        refuse_question(&block.node, "outside a step")?;
    }
    let lines = Vec::from_iter(sections.iter().map(|section| section[0].line));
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
    let mut states = steps.iter().flat_map(Step::states);
    if let Some(state) = states.find(|state| document.version == 1 && state.is_personal()) {
        return Err(needs_version_2(state.line, "a student's own seed"));
    }
    drop(states);
    let lesson = Lesson {
        title: blocks[title].node.plain(),
        summary: summary.iter().map(|block| block.node.clone()).collect(),
        steps,
        hints: document.hints,
        picture_files: document.picture_files,
    };
    if lesson.is_homework() {
        check_names(&lesson.steps, &lines)?;
    }
    Ok(lesson)
}
