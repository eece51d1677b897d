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
        // Past `memory.high` a process is not killed, but it is slowed to a crawl.
        let (root, files) = match controllers {
            "" => (mount.to_owned(), &["memory.max", "memory.high"][..]),
            "memory" => (mount.join("memory"), &["memory.limit_in_bytes"][..]),
            _ => return None,
        };
        let read = |file: &Path| read_to_string(root.join(file)).ok()?.trim().parse().ok();
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        groups.flat_map(|group| files.iter().filter_map(|file| read(&group.join(file)))).min()
    };
    membership.lines().filter_map(limit_in).min()
}

/// The bytes that can still be reserved, if merely reserving them counts against a limit.
pub fn free_address_space() -> Option<usize> {
    let is_strict =
        read_to_string("/proc/sys/vm/overcommit_memory").is_ok_and(|mode| mode.trim() == "2");
    let commit = is_strict.then(|| free_commit(&read_to_string("/proc/meminfo").ok()?)).flatten();
    commit.into_iter().chain(free_under_resource_limits()).min()
}

fn free_commit(meminfo: &str) -> Option<usize> {
    let kibibytes = |name: &str| -> Option<usize> {
        meminfo
            .lines()
            .find_map(|line| line.strip_prefix(name))?
            .split_whitespace()
            .next()?
            .parse()
            .ok()
    };
    Some(kibibytes("CommitLimit:")?.saturating_sub(kibibytes("Committed_AS:")?) << 10)
}

fn free_under_resource_limits() -> Option<usize> {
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

/// Has the C library give the free parts of its heap back to the system.
pub fn trim_heap() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: `malloc_trim` has no preconditions.
    unsafe {
        libc::malloc_trim(0);
    }
}

fn page_size() -> usize {
    // SAFETY: `sysconf` has no preconditions.
    usize::try_from(unsafe { libc::sysconf(libc::_SC_PAGESIZE) }).unwrap_or(4096)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strict_overcommit_leaves_what_is_not_committed() {
        let meminfo = "MemTotal:  900 kB\nCommitLimit:    500 kB\nCommitted_AS:   200 kB\n";
        assert_eq!(free_commit(meminfo), Some(300 << 10));
    }

    #[test]
    fn the_tightest_limit_among_ancestors_counts() {
        let mount = std::env::temp_dir().join(format!("sylvan-cgroup-{}", std::process::id()));
        let files = [
            ("jobs/one/memory.max", "max\n"),
            ("jobs/memory.max", "3000\n"),
            ("slow/memory.high", "2000\n"),
            ("memory.max", "9000\n"),
            ("memory/old/memory.limit_in_bytes", "500\n"),
        ];
        for (file, limit) in files {
            std::fs::create_dir_all(mount.join(file).parent().unwrap()).unwrap();
            std::fs::write(mount.join(file), limit).unwrap();
        }
        assert_eq!(tightest_limit("0::/jobs/one\n", &mount), Some(3000));
        assert_eq!(tightest_limit("0::/slow\n", &mount), Some(2000));
        assert_eq!(tightest_limit("3:cpu:/old\n4:memory:/old\n", &mount), Some(500));
        assert_eq!(tightest_limit("3:cpu:/old\n", &mount), None);
        std::fs::remove_dir_all(mount).unwrap();
    }
}
