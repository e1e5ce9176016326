//! How many threads fit under a limit on the address space, such as `ulimit -v` sets.

/// glibc's allocator reserves 64 MB of addresses for each thread, and twice that for a moment.
/// Threads that took them all would leave none for the data, and the process would abort.
const BYTES_PER_THREAD: u64 = 160 << 20;

/// As many of the `wanted` threads as there is room for, and at least one.
pub(super) fn for_threads(wanted: usize) -> usize {
    if wanted == 1 || !cfg!(target_os = "linux") {
        return wanted;
    }
    let limits = std::fs::read_to_string("/proc/self/limits").unwrap_or_default();
    let room = address_space(&limits).map_or(u64::MAX, |bytes| bytes / BYTES_PER_THREAD);
    room.clamp(1, wanted as u64) as usize
}

/// The soft limit in bytes, if there is one.
fn address_space(limits: &str) -> Option<u64> {
    let (_, rest) = limits.split_once("Max address space")?;
    rest.split_whitespace().next()?.parse().ok()
}
