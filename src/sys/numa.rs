//! Spreading the shared tables over the memory nodes. Every worker reads all of each table, so
//! pages that stay where they were first touched would load one node's memory with all traffic.

use std::path::Path;
use std::sync::LazyLock;

const MPOL_DEFAULT: libc::c_int = 0;
const MPOL_INTERLEAVE: libc::c_int = 3;

/// The nodes to interleave over, as a bit each. None if there is one, or the user has set a policy.
static NODES: LazyLock<Option<u64>> = LazyLock::new(|| {
    let mut policy = MPOL_DEFAULT;
    // SAFETY: both calls only write what they are given, and zero is a valid set.
    let allowed = unsafe {
        let mut allowed: libc::cpu_set_t = std::mem::zeroed();
        libc::sched_getaffinity(0, size_of_val(&allowed), &mut allowed);
        libc::syscall(libc::SYS_get_mempolicy, &raw mut policy, 0usize, 0usize, 0usize, 0usize);
        move |processor| {
            processor < libc::CPU_SETSIZE as usize && libc::CPU_ISSET(processor, &allowed)
        }
    };
    let nodes = nodes_with(Path::new("/sys/devices/system/node"), allowed);
    (policy == MPOL_DEFAULT && nodes.count_ones() > 1).then_some(nodes)
});

/// The nodes that have one of the `allowed` processors.
fn nodes_with(folder: &Path, allowed: impl Fn(usize) -> bool) -> u64 {
    let numbered = |folder: &Path, prefix: &str| -> Vec<usize> {
        let number = |name: &str| name.strip_prefix(prefix)?.parse().ok();
        let entries = folder.read_dir().into_iter().flatten().flatten();
        entries.filter_map(|entry| number(entry.file_name().to_str()?)).collect()
    };
    let is_used = |node: usize| {
        numbered(&folder.join(format!("node{node}")), "cpu").into_iter().any(&allowed)
    };
    numbered(folder, "node")
        .into_iter()
        .filter(|&node| node < 64 && is_used(node))
        .map(|node| 1 << node)
        .sum()
}

/// If the system refuses, the pages go where they are first touched.
pub(super) fn interleave(map: &memmap2::MmapRaw) {
    if let Some(nodes) = &*NODES {
        let (mode, mask) = (MPOL_INTERLEAVE as usize, std::ptr::from_ref(nodes));
        // SAFETY: the pages are ours, and only their placement changes. The call reads one bit less than it is told.
        unsafe {
            libc::syscall(libc::SYS_mbind, map.as_ptr(), map.len(), mode, mask, 65usize, 0usize)
        };
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_nodes_with_an_allowed_processor_count() {
        let folder = std::env::temp_dir().join(format!("sylvan-numa-{}", std::process::id()));
        for path in
            ["node0/cpu0", "node0/cpulist", "node1/cpu1", "node2/memory7", "node3/cpu12", "power"]
        {
            std::fs::create_dir_all(folder.join(path)).unwrap();
        }
        assert_eq!(super::nodes_with(&folder, |_| true), 0b1011);
        assert_eq!(super::nodes_with(&folder, |processor| processor != 1), 0b1001);
        std::fs::remove_dir_all(folder).unwrap();
    }
}
