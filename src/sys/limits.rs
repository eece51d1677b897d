//! How much memory and how many processors this process may use.

use std::fs::read_to_string;
use std::path::Path;

pub fn is_under_valgrind() -> bool {
    std::env::var("LD_PRELOAD").is_ok_and(|libraries| libraries.contains("vgpreload"))
}

/// The processors that this process may run on, after affinity and control-group quota.
pub fn processors() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// The bytes this process can fill: the machine's memory or its control group's limit.
pub fn memory() -> usize {
    // SAFETY: `sysconf` has no preconditions.
    let pages = unsafe { libc::sysconf(libc::_SC_PHYS_PAGES) };
    let machine = usize::try_from(pages).map_or(usize::MAX, |pages| pages * page_size());
    control_group_memory().map_or(machine, |limit| limit.min(machine))
}

/// The tightest memory limit of this process's control group and its ancestors.
pub fn control_group_memory() -> Option<usize> {
    let membership = read_to_string("/proc/self/cgroup").ok()?;
    tightest_limit(&membership, Path::new("/sys/fs/cgroup"))
}

fn tightest_limit(membership: &str, mount: &Path) -> Option<usize> {
    let limit_in = |line: &str| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (root, file) = match controllers {
            "" => (mount.to_owned(), "memory.max"),
            "memory" => (mount.join("memory"), "memory.limit_in_bytes"),
            _ => return None,
        };
        let read = |group: &Path| read_to_string(root.join(group).join(file)).ok();
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        groups.filter_map(|group| read(group)?.trim().parse().ok()).min()
    };
    membership.lines().filter_map(limit_in).min()
}

/// The bytes that can still be reserved, if the address space or the data segment is limited.
pub fn free_address_space() -> Option<usize> {
    let limit_of = |resource| {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: `limit` is valid for writing.
        let is_known = unsafe { libc::getrlimit(resource, &mut limit) } == 0;
        (is_known && limit.rlim_cur != libc::RLIM_INFINITY).then_some(limit.rlim_cur as usize)
    };
    let limit = [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().filter_map(limit_of).min()?;
    let statistics = read_to_string("/proc/self/statm").unwrap_or_default();
    let pages: usize = statistics.split(' ').next().and_then(|n| n.parse().ok()).unwrap_or(0);
    Some(limit.saturating_sub(pages * page_size()))
}

fn page_size() -> usize {
    // SAFETY: `sysconf` has no preconditions.
    usize::try_from(unsafe { libc::sysconf(libc::_SC_PAGESIZE) }).unwrap_or(4096)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_limit_among_ancestors_counts() {
        let mount = std::env::temp_dir().join(format!("sylvan-cgroup-{}", std::process::id()));
        let files = [
            ("jobs/one/memory.max", "max\n"),
            ("jobs/memory.max", "3000\n"),
            ("memory.max", "9000\n"),
            ("memory/old/memory.limit_in_bytes", "500\n"),
        ];
        for (file, limit) in files {
            std::fs::create_dir_all(mount.join(file).parent().unwrap()).unwrap();
            std::fs::write(mount.join(file), limit).unwrap();
        }
        assert_eq!(tightest_limit("0::/jobs/one\n", &mount), Some(3000));
        assert_eq!(tightest_limit("3:cpu:/old\n4:memory:/old\n", &mount), Some(500));
        assert_eq!(tightest_limit("3:cpu:/old\n", &mount), None);
        std::fs::remove_dir_all(mount).unwrap();
    }
}
