//! The statistics as text.

use crate::capi::prelude::*;
use crate::engine::counters::{self, FAMILIES, OPERATIONS, OWN_OPERATIONS};
use crate::engine::{collect, forest, resize, stats};

/// Prints the counters that are not 0, and how full the table and the cache are. Unless
/// `SYLVAN_STATS` is 1, it prints nothing.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn sylvan_stats_report(file: *mut FILE) {
    if !stats::IS_ON {
        return;
    }
    if file.is_null() {
        fail!("sylvan_stats_report was given a null file");
    }
    let text = query("sylvan_stats_report", (), report);
    // SAFETY: the client's promise. A failure is left in the stream, for `ferror`.
    unsafe { libc::fwrite(text.as_ptr().cast(), 1, text.len(), file) };
}

fn report(cx: &Context) -> String {
    let totals = stats::totals(cx);
    let counts = totals.counts();
    let seconds = |measure| [format!("{:.6}", totals.of(measure) as f64 / 1e9)];
    let (table, cache) = (&forest().table, &forest().cache);
    let (node_counts, operation_counts) = counts.split_at(2 * FAMILIES.len());
    let sections = [
        "Sylvan statistics\n".into(),
        section(&["Nodes", "Created", "Reused"], &FAMILIES, node_counts),
        section(
            &["Operation", "Count", "Cache put", "Cache hit"],
            &[OPERATIONS, OWN_OPERATIONS].concat(),
            &[&operation_counts[..3 * OPERATIONS.len()], totals.own_counts()].concat(),
        ),
        row(&["Tables", "In use", "Size", "Largest size"])
            + &numbers(
                "Unique nodes table",
                &[collect::count_used(cx, table), table.size(), forest().policy.max_table_size()],
            )
            + &numbers(
                "Operation cache",
                &[cache.count_used(), resize::cache_size(), forest().policy.max_cache_size()],
            ),
        numbers("Table look-ups", &[counts[counters::LOOKUPS]])
            + &numbers("Collections", &[counts[counters::COLLECTIONS]])
            + &numbers("Seconds collecting", &seconds(stats::Measure::CollectionNanos))
            + &numbers("  of which serial", &seconds(stats::Measure::SerialCollectionNanos))
            + &numbers("Work, in steps", &[totals.of(stats::Measure::Work)])
            + &numbers("Span, in steps", &[totals.of(stats::Measure::Span)]),
    ];
    sections.join("\n")
}

/// A heading, and a row for each name that has counted anything.
fn section(heading: &[&str], names: &[&str], counts: &[u64]) -> String {
    let rows = names.iter().zip(counts.chunks(heading.len() - 1));
    let rows = rows.filter(|(_, counts)| counts.iter().any(|&count| count > 0));
    rows.fold(row(heading), |text, (name, counts)| text + &numbers(name, counts))
}

fn row(cells: &[&str]) -> String {
    numbers(cells[0], &cells[1..])
}

fn numbers(name: &str, cells: &[impl std::fmt::Display]) -> String {
    cells.iter().fold(format!("{name:<24}"), |line, cell| format!("{line}{cell:>16}")) + "\n"
}
