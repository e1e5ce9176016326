//! Finds a table's group of cells for a suffix.
//!
//! Each table has a small hash table of its own, so the common ones stay in the processor's cache.
//! No bucket overflows, so a search compares one bucket's suffixes all at once, with no branch.

use super::look_ahead::scatter;
use super::records::{BUCKET, Bucket, Span};

/// The number of no group. The array of groups has a stand-in there.
pub const NO_GROUP: u32 = 0;

/// The number of the bucket, among a table's `own`, that a suffix belongs in.
#[inline(always)]
pub fn bucket_of(own: Span, suffix: u32) -> usize {
    own.start as usize + scatter(suffix, own.length) as usize
}

#[inline(always)]
pub fn find(buckets: &[Bucket], own: Span, suffix: u32) -> u32 {
    let bucket = buckets.get(bucket_of(own, suffix));
    bucket.map_or(NO_GROUP, |bucket| {
        let slots = bucket.suffixes.iter().zip(&bucket.groups);
        slots.fold(NO_GROUP, |found, (&own, &group)| {
            found | group & u32::from(own == suffix).wrapping_neg()
        })
    })
}

/// `entries` are distinct suffixes, each with its group.
pub fn append(buckets: &mut Vec<Bucket>, entries: &[(u32, u32)]) -> Span {
    let mut own = Span::new(buckets.len(), entries.len().div_ceil(BUCKET).max(1));
    loop {
        buckets.resize(own.range().end, Bucket::default());
        let all_fit = entries.iter().all(|&(suffix, group)| {
            let bucket = &mut buckets[bucket_of(own, suffix)];
            let vacant = bucket.groups.iter().position(|&group| group == NO_GROUP);
            vacant
                .inspect(|&at| (bucket.suffixes[at], bucket.groups[at]) = (suffix, group))
                .is_some()
        });
        if all_fit {
            return own;
        }
        buckets.truncate(own.start as usize);
        own.length += own.length.div_ceil(8);
    }
}
