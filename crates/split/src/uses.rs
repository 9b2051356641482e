//! What each function needs: those that it calls, and the closures that it makes.

use std::collections::{BTreeMap, BTreeSet};
use walrus::ir::{Const, Value, Visitor, dfs_in_order};
use walrus::{
    ConstExpr, DataKind, ElementItems, ElementKind, FunctionId, FunctionKind, Module, TableId,
};

/// Functions by their indices in the whole module.
pub type Functions = BTreeSet<usize>;

#[derive(Default)]
pub struct Uses {
    pub calls: Functions,
    pub closures: Functions,
    constants: Vec<u32>,
}

impl Visitor<'_> for Uses {
    fn visit_function_id(&mut self, id: &FunctionId) {
        self.calls.insert(id.index());
    }

    fn visit_const(&mut self, constant: &Const) {
        if let Value::I32(value) = constant.value {
            self.constants.push(value as u32);
        }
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

/// The data, by the address of each word.
pub fn words(module: &Module) -> BTreeMap<u32, u32> {
    let mut words = BTreeMap::new();
    for data in module.data.iter() {
        if let DataKind::Active {
            offset: ConstExpr::Value(Value::I32(start)),
            ..
        } = data.kind
        {
            words.extend(
                (start as u32..).step_by(4).zip(
                    data.value
                        .as_chunks()
                        .0
                        .iter()
                        .copied()
                        .map(u32::from_le_bytes),
                ),
            );
        }
    }
    words
}

pub fn name(module: &Module, id: FunctionId) -> &str {
    module.funcs.get(id).name.as_deref().unwrap_or_default()
}

/// A function makes a closure if it holds the address of its vtable: three words on the type, the last
/// its alignment, and then the places of up to three functions.
pub fn uses(module: &Module) -> Vec<Uses> {
    let (words, (_, entries)) = (words(module), table(module));
    let closures = |address: u32| {
        let word = |index: u32| words.get(&address.wrapping_add(4 * index));
        let is_vtable = word(2).is_some_and(|alignment| [1, 2, 4, 8, 16].contains(alignment));
        let methods = (3..6)
            .filter(|_| is_vtable)
            .map_while(|index| entries.get(word(index)?));
        Vec::from_iter(
            methods
                .take_while(|&&id| name(module, id).contains("{closure"))
                .map(|id| id.index()),
        )
    };
    let mut all = Vec::new();
    for function in module.funcs.iter() {
        let mut uses = Uses::default();
        if let FunctionKind::Local(local) = &function.kind {
            dfs_in_order(&mut uses, local, local.entry_block());
        }
        uses.closures = uses.constants.iter().copied().flat_map(closures).collect();
        all.push(uses);
    }
    all
}
