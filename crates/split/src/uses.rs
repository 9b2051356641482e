//! What each function and each piece of data needs.
//!
//! Any number that could be an address or a place in the table is taken for one. That can only keep
//! too much.

use std::collections::{BTreeMap, BTreeSet};
use walrus::ir::{Instr, InstrLocId, Value, Visitor, dfs_in_order};
use walrus::{
    ConstExpr, Data, DataKind, ElementItems, ElementKind, FunctionId, FunctionKind, Module, TableId,
};

/// The compiler folds an index like `i - 1` into the address, which then lies up to so many bytes
/// before its array.
const FOLDED: u32 = 64;

/// Functions by their indices in the whole module, and after them the pieces of data.
pub type Items = BTreeSet<usize>;

#[derive(Default)]
pub struct Uses {
    pub calls: Items,
    /// The functions whose places in the table it holds, and the data whose addresses it holds.
    pub holds: Items,
}

#[derive(Default)]
struct Body {
    calls: Items,
    numbers: Vec<u32>,
}

impl Visitor<'_> for Body {
    fn visit_function_id(&mut self, id: &FunctionId) {
        self.calls.insert(id.index());
    }

    fn visit_instr(&mut self, instruction: &Instr, _: &InstrLocId) {
        self.numbers.extend(match instruction {
            Instr::Const(constant) => match constant.value {
                Value::I32(value) => Some(value as u32),
                _ => None,
            },
            Instr::Load(load) => Some(load.arg.offset as u32),
            Instr::LoadSimd(load) => Some(load.arg.offset as u32),
            Instr::Store(store) => Some(store.arg.offset as u32),
            _ => None,
        });
    }
}

/// The table of functions, and its entries by their places.
pub fn table(module: &Module) -> (TableId, BTreeMap<u32, FunctionId>) {
    let entries =
        module
            .elements
            .iter()
            .find_map(|element| match (&element.kind, &element.items) {
                (
                    &ElementKind::Active {
                        table,
                        offset: ConstExpr::Value(Value::I32(first)),
                    },
                    ElementItems::Functions(ids),
                ) => Some((table, (first as u32..).zip(ids.iter().copied()).collect())),
                _ => None,
            });
    entries.expect("the linker lists the functions in one segment")
}

pub fn address(data: &Data) -> u32 {
    match data.kind {
        DataKind::Active {
            offset: ConstExpr::Value(Value::I32(start)),
            ..
        } => start as u32,
        _ => panic!("the linker gives all data an address"),
    }
}

/// Whether it is never written, so that a part may bring it at any time.
pub fn is_constant(data: &Data) -> bool {
    data.name
        .as_ref()
        .is_some_and(|name| name.starts_with(".rodata"))
}

/// The uses of all items.
pub fn uses(module: &Module) -> Vec<Uses> {
    let (_, entries) = table(module);
    let pieces = BTreeMap::from_iter(
        (module.funcs.iter().count()..)
            .zip(module.data.iter())
            .filter(|(_, data)| !data.value.is_empty())
            .map(|(item, data)| (address(data), (item, data.value.len() as u32))),
    );
    let meant = |number: u32, folded: u32| {
        let around = pieces
            .range(..=number)
            .next_back()
            .filter(|&(start, (_, length))| number - start < *length);
        let reach = if pieces.contains_key(&number) {
            0
        } else {
            folded
        };
        let data = around
            .into_iter()
            .chain(pieces.range(number..number.saturating_add(reach)));
        data.map(|(_, &(item, _))| item)
            .chain(entries.get(&number).map(FunctionId::index))
    };
    let functions = module.funcs.iter().map(|function| {
        let mut body = Body::default();
        if let FunctionKind::Local(local) = &function.kind {
            dfs_in_order(&mut body, local, local.entry_block());
        }
        let holds = body
            .numbers
            .iter()
            .flat_map(|&number| meant(number, FOLDED));
        Uses {
            calls: body.calls,
            holds: holds.collect(),
        }
    });
    let data = module.data.iter().map(|data| {
        let words = data.value.as_chunks().0.iter();
        Uses {
            calls: Items::new(),
            holds: Items::from_iter(words.flat_map(|&word| meant(u32::from_le_bytes(word), 0))),
        }
    });
    functions.chain(data).collect()
}
