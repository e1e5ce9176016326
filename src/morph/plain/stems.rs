//! Lists the stems and the first parts that an image keeps in tries.

use crate::data::{Data, ListedFirstPart, StemLists};
use crate::image::Image;
use crate::image::trie::Node;

/// For each layer, the stems of each class that the user's lexicons do not override.
pub(super) fn stems(data: &Data) -> &[StemLists] {
    data.stem_lists.get_or_init(|| {
        let mut layers: Vec<StemLists> = data.layers.iter().map(stems_of_image).collect();
        let image = data.image();
        for (stems, class) in layers[0].iter_mut().zip(image.sections.classes.iter()) {
            let tag = image.lemma_tag(*class);
            let suffix = image.text(class.lemma_suffix);
            stems.retain(|stem| !data.overrides([stem, suffix].concat(), tag));
        }
        layers
    })
}

fn stems_of_image(image: &Image) -> StemLists {
    let mut lists = vec![Vec::new(); image.sections.classes.len()];
    for_each_key(&image.sections.stem_trie, |key, value| {
        for posting in image.postings(value) {
            let stem = &key[..key.len().saturating_sub(posting.look_ahead.into())];
            if let Some(list) = lists.get_mut(posting.class as usize) {
                list.push(String::from_utf8_lossy(stem).into_owned());
            }
        }
    });
    for list in &mut lists {
        list.sort_unstable();
        list.dedup();
    }
    lists
}

/// The first parts of all the layers, in order.
pub(super) fn first_parts(data: &Data) -> &[ListedFirstPart] {
    data.first_part_list.get_or_init(|| {
        let mut parts = Vec::new();
        for (layer, image) in data.layers.iter().enumerate() {
            for_each_key(&image.sections.first_part_trie, |key, value| {
                for record in image.first_parts(value) {
                    let key = &key[..key.len().saturating_sub(record.link_length.into())];
                    if layer > 0 || !data.overrides_part(record, key) {
                        let letters = String::from_utf8_lossy(key).into_owned();
                        parts.push(ListedFirstPart {
                            rule: record.rule,
                            slot: record.slot,
                            letters,
                        });
                    }
                }
            });
        }
        parts.sort_unstable();
        parts.dedup();
        parts
    })
}

fn for_each_key(trie: &[u32], mut visit: impl FnMut(&[u8], u32)) {
    let mut pending = vec![(Node::root(trie), Vec::new())];
    // A trie has no more nodes than units, unless it is damaged.
    for _ in 0..trie.len() {
        let Some((node, key)) = pending.pop() else {
            break;
        };
        if let Some(value) = node.value() {
            visit(&key, value);
        }
        for (byte, child) in node.children() {
            pending.push((child, [&key[..], &[byte]].concat()));
        }
    }
}
