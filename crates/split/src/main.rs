//! Splits a module into a core and parts: `tannerlab-split MODULE PART=NAME,NAME… …`.
//!
//! A function belongs to a part if its name holds one of that part's names, and none that is marked
//! with `!`. The core keeps the functions and constants that it can reach without passing through such a
//! function. Each part takes its functions and what they need; what two parts need is in both. A part is
//! linked by instantiating it with the core's exports, upon which it writes its functions into the
//! core's table and its constants into the core's memory.
//!
//! The names decide only how much is loaded when. A call into a part that is missing first calls the
//! export `missing_part`, which must link it.
//!
//! The names that wasm-bindgen gives to imports end in hashes, which do not compress. The core gets
//! short ones, and a line `OLD NEW` is printed for each, so that the script can follow.

#![cfg_attr(target_arch = "wasm32", no_main)]
#![cfg(not(target_arch = "wasm32"))]

mod emit;
mod plan;
mod uses;

use plan::Plan;
use std::path::Path;

fn main() -> walrus::Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let (path, parts) = arguments
        .split_first()
        .expect("the first argument is the module");
    let parts: Vec<_> = parts
        .iter()
        .map(|part| part.split_once('=').expect("a part is PART=NAME,NAME…"))
        .collect();
    let bytes = std::fs::read(path)?;
    let names: Vec<Vec<_>> = parts
        .iter()
        .map(|(_, names)| names.split(',').collect())
        .collect();
    let plan = Plan::new(&walrus::Module::from_buffer(&bytes)?, &names);
    for (index, (part, _)) in parts.iter().enumerate() {
        let module = emit::part(walrus::Module::from_buffer(&bytes)?, &plan, index);
        std::fs::write(
            Path::new(path).with_file_name(format!("{part}.wasm")),
            module,
        )?;
    }
    let mut core = walrus::Module::from_buffer(&bytes)?;
    let hashed = core
        .imports
        .iter_mut()
        .filter(|import| import.name.starts_with("__wbg_"));
    for (index, import) in hashed.enumerate() {
        let short = format!("i{index}");
        println!("{} {short}", import.name);
        import.name = short;
    }
    std::fs::write(path, emit::core(core, &plan)?)?;
    Ok(())
}
