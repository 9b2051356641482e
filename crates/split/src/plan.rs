//! What goes where.
//!
//! The compiler merges equal functions under one of their names, so a name can mislead. Closures,
//! a library's functions that are called, and short functions in several vtables therefore go wherever
//! they are used.

use crate::uses::{Items, Uses, is_constant, table, uses};
use std::collections::BTreeMap;
use walrus::{ExportItem, Function, FunctionKind, Module};

/// A function of fewer instructions is not worth a placeholder.
const SMALL: u64 = 20;

/// One of so many has no twin in another lab.
const LARGE: u64 = 400;

pub struct Plan {
    pub core: Items,
    pub parts: Vec<Items>,
    /// The functions that something can call before their part is there.
    pub awaited: Items,
    /// The places in the table of the functions outside the core.
    pub slots: BTreeMap<usize, Vec<u32>>,
    pub table_size: u32,
    /// What the parts call in the core.
    pub shared: Items,
}

/// How far the name of a function is trusted.
#[derive(Default)]
struct Claim {
    /// The parts that name it.
    owners: Vec<usize>,
    /// Whether the core leaves it out though it calls it.
    stops_calls: bool,
    /// Whether the core and other parts leave it out though they hold its place in the table.
    stops_holders: bool,
}

impl Claim {
    fn new(function: &Function, names: &[Vec<&str>], holders: usize) -> Self {
        let name = function.name.as_deref().unwrap_or_default();
        let size = match &function.kind {
            FunctionKind::Local(local) => local.size(),
            _ => 0,
        };
        let is_named = |&part: &usize| {
            let mut exceptions = names[part]
                .iter()
                .filter_map(|piece| piece.strip_prefix('!'));
            size >= SMALL
                && !exceptions.any(|piece| name.contains(piece))
                && names[part].iter().any(|piece| name.contains(piece))
        };
        let owners = Vec::from_iter((0..names.len()).filter(is_named));
        let is_own = name.trim_start_matches('<').starts_with("tannerlab");
        let may_be_twin = name.contains("{closure") || size < LARGE && holders > 1;
        Self {
            stops_calls: !owners.is_empty() && is_own,
            stops_holders: !owners.is_empty() && !may_be_twin,
            owners,
        }
    }
}

/// What can be reached from the roots, and the functions before which the search stopped. The
/// test gets an item and whether it is called.
fn reach(
    uses: &[Uses],
    roots: impl Iterator<Item = usize>,
    stops: impl Fn(usize, bool) -> bool,
) -> (Items, Items) {
    let (mut found, mut edge, mut open) = (Items::new(), Items::new(), Vec::from_iter(roots));
    while let Some(item) = open.pop() {
        if found.insert(item) {
            for (used, is_called) in [(&uses[item].calls, true), (&uses[item].holds, false)] {
                let (stopped, followed): (Vec<_>, Vec<_>) =
                    used.iter().partition(|&&next| stops(next, is_called));
                edge.extend(stopped);
                open.extend::<Vec<usize>>(followed);
            }
        }
    }
    let edge = &edge - &found;
    (found, edge)
}

/// What the browser uses, what is written, and what nothing is seen to hold.
fn roots(module: &Module, holders: &[usize]) -> Vec<usize> {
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
    let entries = table(module).1.into_values();
    let functions = exported
        .chain(module.start)
        .chain(imports.map(Function::id))
        .chain(entries.filter(|id| holders[id.index()] == 0));
    let data = (module.funcs.iter().count()..)
        .zip(module.data.iter())
        .filter(|&(item, data)| !is_constant(data) || holders[item] == 0);
    functions
        .map(|id| id.index())
        .chain(data.map(|(item, _)| item))
        .collect()
}

struct Division {
    core: Items,
    parts: Vec<Items>,
    awaited: Items,
}

impl Division {
    fn new(uses: &[Uses], claims: &[Claim], roots: &[usize], count: usize) -> Self {
        let (core, mut awaited) =
            reach(
                uses,
                roots.iter().copied(),
                |item, is_called| match is_called {
                    true => claims[item].stops_calls,
                    false => claims[item].stops_holders,
                },
            );
        // What one part awaits is a root of another, which may then await more.
        let (mut parts, mut settled) = (Vec::new(), None);
        while settled.replace(awaited.len()) != Some(awaited.len()) {
            parts.clear();
            for part in 0..count {
                let owns = |item: usize| claims[item].owners.contains(&part);
                let own = awaited.iter().copied().filter(|&item| owns(item));
                let (found, edge) = reach(uses, own, |item, is_called| {
                    core.contains(&item) || !is_called && claims[item].stops_holders && !owns(item)
                });
                awaited.extend(&edge - &core);
                parts.push(found);
            }
        }
        Self {
            core,
            parts,
            awaited,
        }
    }
}

impl Plan {
    pub fn new(module: &Module, names: &[Vec<&str>]) -> Self {
        let (uses, (table, entries)) = (uses(module), table(module));
        let mut holders = vec![0; uses.len()];
        for &item in uses.iter().flat_map(|uses| &uses.holds) {
            holders[item] += 1;
        }
        let mut claims = Vec::from_iter(
            (module.funcs.iter().zip(&holders))
                .map(|(function, &holders)| Claim::new(function, names, holders)),
        );
        claims.resize_with(uses.len(), Claim::default);

        // What all parts but one would hold is better in the core.
        let mut roots = roots(module, &holders);
        let first = Division::new(&uses, &claims, &roots, names.len());
        let lacking = |item: &usize| {
            first
                .parts
                .iter()
                .filter(|part| !part.contains(item))
                .count()
        };
        roots.extend((0..uses.len()).filter(|item| names.len() > 2 && lacking(item) <= 1));
        let Division {
            core,
            parts,
            awaited,
        } = Division::new(&uses, &claims, &roots, names.len());
        let in_parts = parts.iter().flatten();
        let shared = in_parts
            .flat_map(|&item| &uses[item].calls & &core)
            .collect();

        let mut slots = BTreeMap::<_, Vec<_>>::new();
        for (slot, id) in entries {
            if !core.contains(&id.index()) {
                slots.entry(id.index()).or_default().push(slot);
            }
        }
        let mut table_size = module.tables.get(table).initial as u32;
        for &function in &awaited {
            slots.entry(function).or_insert_with(|| {
                table_size += 1;
                vec![table_size - 1]
            });
        }
        Self {
            core,
            parts,
            awaited,
            slots,
            table_size,
            shared,
        }
    }
}
