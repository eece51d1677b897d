//! Which processors a thread may run on, and what they share. Only Linux lets a thread choose.

use std::fs::{read_dir, read_to_string};
use std::path::PathBuf;

/// What a group of processors has in common.
#[derive(Clone, Copy)]
pub enum Shared {
    Core,
    Cache { level: u8 },
    Memory,
}

/// The processors that the calling thread may run on, in increasing order. None if it has no choice.
#[cfg(target_os = "linux")]
pub fn allowed() -> Vec<usize> {
    // SAFETY: zeros are an empty set, its size is given, and each index is within it.
    unsafe {
        let mut set: libc::cpu_set_t = std::mem::zeroed();
        libc::sched_getaffinity(0, size_of_val(&set), &mut set);
        (0..8 * size_of_val(&set)).filter(|&cpu| libc::CPU_ISSET(cpu, &set)).collect()
    }
}

/// Confines the calling thread to `processors`, which are among those that are [`allowed`].
#[cfg(target_os = "linux")]
pub fn confine(processors: &[usize]) {
    // SAFETY: as in `allowed`.
    unsafe {
        let mut set: libc::cpu_set_t = std::mem::zeroed();
        processors.iter().for_each(|&cpu| libc::CPU_SET(cpu, &mut set));
        libc::sched_setaffinity(0, size_of_val(&set), &set);
    }
}

#[cfg(not(target_os = "linux"))]
pub fn allowed() -> Vec<usize> {
    Vec::new()
}

#[cfg(not(target_os = "linux"))]
pub fn confine(_processors: &[usize]) {}

/// The lowest processor that has the same thing as `processor`, if the system says.
pub fn group_of(processor: usize, shared: Shared) -> Option<usize> {
    let folder = PathBuf::from(format!("/sys/devices/system/cpu/cpu{processor}"));
    let entries = |path| read_dir(path).into_iter().flatten().flatten().map(|entry| entry.path());
    let list = match shared {
        Shared::Core => folder.join("topology/thread_siblings_list"),
        Shared::Cache { level } => entries(folder.join("cache"))
            .find(|cache| {
                read_to_string(cache.join("level"))
                    .is_ok_and(|text| text.trim().parse() == Ok(level))
            })?
            .join("shared_cpu_list"),
        Shared::Memory => {
            entries(folder).map(|node| node.join("cpulist")).find(|list| list.exists())?
        }
    };
    parse_list(&read_to_string(list).ok()?)?.into_iter().min()
}

/// Reads a list such as `0,2,4-7`.
pub fn parse_list(text: &str) -> Option<Vec<usize>> {
    let mut processors = Vec::new();
    for part in text.split(',') {
        let (first, last) = part.split_once('-').unwrap_or((part, part));
        let [first, last] = [first, last].map(|number| number.trim().parse::<u16>().ok());
        processors.extend((first?..=last?).map(usize::from));
    }
    Some(processors)
}
