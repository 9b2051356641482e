//! Which function goes where.
//!
//! The compiler merges equal functions under one of their names, so a name can mislead. That is common
//! among closures, which therefore also go wherever they are made. A short function that
//! stands in several vtables stays in the core, as does a library's function that the core calls.

use crate::uses::{Functions, Uses, name, table, uses, words};
use std::collections::BTreeMap;
use walrus::{ExportItem, Function, FunctionKind, Module};

/// A function of fewer instructions is not worth a placeholder.
const SMALL: u64 = 20;

/// One of so many has no twin in another lab.
const LARGE: u64 = 400;

pub struct Plan {
    pub parts: Vec<Functions>,
    /// The places in the table of each function outside the core that the core can call.
    pub slots: BTreeMap<usize, Vec<u32>>,
    pub table_size: u32,
    /// What the parts call in the core.
    pub shared: Functions,
}

/// What can be reached from the roots, through closures and the calls that are `followed`.
fn reach(
    uses: &[Uses],
    roots: impl Iterator<Item = usize>,
    followed: impl Fn(usize) -> bool,
) -> Functions {
    let (mut found, mut open) = (Functions::new(), roots.collect::<Vec<_>>());
    while let Some(function) = open.pop() {
        if found.insert(function) {
            open.extend(
                uses[function]
                    .calls
                    .iter()
                    .filter(|&&callee| followed(callee))
                    .chain(&uses[function].closures),
            );
        }
    }
    found
}

fn size(function: &Function) -> u64 {
    match &function.kind {
        FunctionKind::Local(local) => local.size(),
        _ => 0,
    }
}

/// The parts that name a function.
fn owners(function: &Function, names: &[Vec<&str>]) -> Vec<usize> {
    let own = function.name.as_deref().unwrap_or_default();
    let is_large = size(function) >= SMALL;
    let is_named = |&part: &usize| {
        let is_excepted = names[part].iter().any(|piece| {
            piece
                .strip_prefix('!')
                .is_some_and(|piece| own.contains(piece))
        });
        is_large && !is_excepted && names[part].iter().any(|piece| own.contains(piece))
    };
    (0..names.len()).filter(is_named).collect()
}

impl Plan {
    pub fn new(module: &Module, names: &[Vec<&str>]) -> Self {
        let (uses, (table, entries)) = (uses(module), table(module));
        let owners = Vec::from_iter(module.funcs.iter().map(|function| owners(function, names)));
        let is_own = Vec::from_iter(module.funcs.iter().map(|function| {
            name(module, function.id())
                .trim_start_matches('<')
                .starts_with("tannerlab")
        }));
        let mut mentions = BTreeMap::<u32, usize>::new();
        words(module)
            .into_values()
            .for_each(|word| *mentions.entry(word).or_default() += 1);

        let staying = entries.iter().filter(|(slot, id)| {
            owners[id.index()].is_empty()
                || size(module.funcs.get(**id)) < LARGE && mentions.get(slot) > Some(&1)
        });
        let exported = module
            .exports
            .iter()
            .filter_map(|export| match export.item {
                ExportItem::Function(id) => Some(id),
                _ => None,
            });
        let imports = module
            .funcs
            .iter()
            .filter(|function| matches!(function.kind, FunctionKind::Import(_)));
        let roots = exported
            .chain(module.start)
            .chain(imports.map(Function::id))
            .chain(staying.map(|(_, &id)| id));
        let core = reach(&uses, roots.map(|id| id.index()), |callee| {
            !is_own[callee] || owners[callee].is_empty()
        });

        let (mut slots, mut table_size) = (
            BTreeMap::<_, Vec<_>>::new(),
            module.tables.get(table).initial as u32,
        );
        for (slot, id) in entries
            .into_iter()
            .filter(|(_, id)| !core.contains(&id.index()))
        {
            slots.entry(id.index()).or_default().push(slot);
        }
        for &callee in core
            .iter()
            .flat_map(|&function| &uses[function].calls)
            .filter(|callee| !core.contains(callee))
        {
            slots.entry(callee).or_insert_with(|| {
                table_size += 1;
                vec![table_size - 1]
            });
        }
        let part = |part| {
            let own = slots
                .keys()
                .copied()
                .filter(|&function| owners[function].contains(&part));
            &reach(&uses, own, |function| !core.contains(&function)) - &core
        };
        let parts: Vec<_> = (0..names.len()).map(part).collect();
        let called = parts
            .iter()
            .flatten()
            .flat_map(|&function| &uses[function].calls);
        Self {
            shared: called
                .copied()
                .filter(|callee| core.contains(callee))
                .collect(),
            parts,
            slots,
            table_size,
        }
    }
}
