//! Writes the core and the parts, each from a copy of the whole module.

use crate::plan::Plan;
use crate::uses::{Items, address, table};
use std::collections::BTreeMap;
use std::ops::Range;
use walrus::ir::Value;
use walrus::{
    ConstExpr, DataKind, ElementItems, ElementKind, ExportItem, FunctionBuilder, FunctionId,
    FunctionKind, GlobalKind, ImportKind, ImportedFunction, InstrSeqBuilder, LocalFunction, Module,
    TableId,
};

/// The name under which the core exports something, and the parts import it.
fn link_name(plan: &Plan, item: ExportItem) -> String {
    match item {
        ExportItem::Function(id) => format!("{:x}", plan.shared.range(..id.index()).count()),
        ExportItem::Table(id) => format!("table{}", id.index()),
        ExportItem::Memory(id) => format!("memory{}", id.index()),
        ExportItem::Global(id) => format!("global{}", id.index()),
        ExportItem::Tag(id) => format!("tag{}", id.index()),
    }
}

/// Fills the table, in place of what the linker wrote.
fn set_entries(module: &mut Module, table: TableId, entries: BTreeMap<u32, FunctionId>) {
    for id in module
        .elements
        .iter()
        .map(|element| element.id())
        .collect::<Vec<_>>()
    {
        module.elements.delete(id);
    }
    module.tables.get_mut(table).elem_segments.clear();
    for run in Vec::from_iter(entries).chunk_by(|a, b| a.0 + 1 == b.0) {
        let kind = ElementKind::Active {
            table,
            offset: ConstExpr::Value(Value::I32(run[0].0 as i32)),
        };
        let id = module.elements.add(
            kind,
            ElementItems::Functions(run.iter().map(|&(_, id)| id).collect()),
        );
        module.tables.get_mut(table).elem_segments.insert(id);
    }
}

/// Keeps the data among the items, joined where few bytes lie between. Those keep their values, since
/// a part's data is written over the core's.
fn set_data(module: &mut Module, items: &Items) {
    const GAP: usize = 8;
    let memory = module.get_memory_id().expect("there is one memory");
    let (mut image, mut kept) = (Vec::new(), Vec::<Range<usize>>::new());
    for (item, data) in (module.funcs.iter().count()..).zip(std::mem::take(&mut module.data).iter())
    {
        let start = address(data) as usize;
        assert!(start >= image.len(), "the linker lists data by address");
        image.resize(start, 0);
        image.extend(&data.value);
        match kept.last_mut() {
            _ if !items.contains(&item) => {}
            Some(last) if start <= last.end + GAP => last.end = image.len(),
            _ => kept.push(start..image.len()),
        }
    }
    let segments = kept.into_iter().map(|range| {
        let offset = ConstExpr::Value(Value::I32(range.start as i32));
        module
            .data
            .add(DataKind::Active { memory, offset }, image[range].to_vec())
    });
    module.memories.get_mut(memory).data_segments = segments.collect();
}

/// A function of the same type as `like`, which leaves its arguments to the call that `end` writes.
fn forward(
    module: &mut Module,
    like: FunctionId,
    end: impl FnOnce(&mut InstrSeqBuilder),
) -> LocalFunction {
    let (parameters, results) = module.types.params_results(module.funcs.get(like).ty());
    let (parameters, results) = (parameters.to_vec(), results.to_vec());
    let arguments: Vec<_> = parameters
        .iter()
        .map(|&parameter| module.locals.add(parameter))
        .collect();
    let mut builder = FunctionBuilder::new(&mut module.types, &parameters, &results);
    for &argument in &arguments {
        builder.func_body().local_get(argument);
    }
    end(&mut builder.func_body());
    builder.local_func(arguments)
}

fn finish(mut module: Module, plan: &Plan, table: TableId) -> Vec<u8> {
    let table = module.tables.get_mut(table);
    (table.initial, table.maximum) = (plan.table_size.into(), Some(plan.table_size.into()));
    walrus::passes::gc::run(&mut module);
    module.emit_wasm()
}

pub fn core(mut module: Module, plan: &Plan) -> walrus::Result<Vec<u8>> {
    let (ids, missing) = (
        Vec::from_iter(module.funcs.iter().map(|function| function.id())),
        module.exports.get_func("missing_part")?,
    );
    let (table, mut entries) = table(&module);
    set_data(&mut module, &plan.core);
    entries.retain(|_, id| plan.core.contains(&id.index()));
    for &function in &plan.awaited {
        let slots = &plan.slots[&function];
        let (id, ty) = (ids[function], module.funcs.get(ids[function]).ty());
        let through_table = forward(&mut module, id, |body| {
            _ = body.i32_const(slots[0] as i32).call_indirect(ty, table)
        });
        module.funcs.get_mut(id).kind = FunctionKind::Local(through_table);
        let placeholder = forward(&mut module, id, |body| _ = body.call(missing).call(id));
        let placeholder = module.funcs.add_local(placeholder);
        module.funcs.get_mut(placeholder).name = module.funcs.get(id).name.clone();
        entries.extend(slots.iter().map(|&slot| (slot, placeholder)));
    }
    set_entries(&mut module, table, entries);
    let mut items: Vec<ExportItem> = plan
        .shared
        .iter()
        .map(|&function| ids[function].into())
        .collect();
    items.extend(
        module
            .tables
            .iter()
            .map(|table| ExportItem::from(table.id())),
    );
    items.extend(
        module
            .memories
            .iter()
            .map(|memory| ExportItem::from(memory.id())),
    );
    items.extend(
        module
            .globals
            .iter()
            .map(|global| ExportItem::from(global.id())),
    );
    for item in items {
        module.exports.add(&link_name(plan, item), item);
    }
    Ok(finish(module, plan, table))
}

pub fn part(mut module: Module, plan: &Plan, part: usize) -> Vec<u8> {
    let (ids, (table, _)) = (
        Vec::from_iter(module.funcs.iter().map(|function| function.id())),
        table(&module),
    );
    set_data(&mut module, &plan.parts[part]);
    (module.exports, module.imports, module.start) = Default::default();
    let mut import = |item: ExportItem, kind: ImportKind| {
        module.imports.add("core", &link_name(plan, item), kind)
    };
    for id in plan.shared.iter().map(|&function| ids[function]) {
        let function = module.funcs.get_mut(id);
        function.kind = FunctionKind::Import(ImportedFunction {
            import: import(id.into(), id.into()),
            ty: function.ty(),
        });
    }
    for table in module.tables.iter_mut() {
        table.import = Some(import(table.id().into(), table.id().into()));
    }
    for memory in module.memories.iter_mut() {
        memory.import = Some(import(memory.id().into(), memory.id().into()));
    }
    for id in Vec::from_iter(module.globals.iter().map(|global| global.id())) {
        module.globals.get_mut(id).kind = GlobalKind::Import(import(id.into(), id.into()));
    }
    let own = plan
        .slots
        .iter()
        .filter(|(function, _)| plan.parts[part].contains(function));
    let entries =
        own.flat_map(|(&function, slots)| slots.iter().map(move |&slot| (slot, function)));
    set_entries(
        &mut module,
        table,
        entries
            .map(|(slot, function)| (slot, ids[function]))
            .collect(),
    );
    finish(module, plan, table)
}
