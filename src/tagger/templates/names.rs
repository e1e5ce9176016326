//! The values that templates can name in any stage.
//!
//! A name in a list of templates is the name of a field here, or in the module of its stage.
//! Stored models depend on the names and on what they mean, so a change needs a new name.

use crate::tagger::inventory::{Inventory, TagParts, View};
use crate::tagger::word::{Candidate, Cues};

/// Declares a struct whose fields are all of one type, and can be looked up by their names.
macro_rules! named_values {
    ($(#[$about:meta])* struct $name:ident of $type:ty { $($(#[$doc:meta])* $field:ident,)+ }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Default, PartialEq, bytemuck::Pod, bytemuck::Zeroable)]
        #[repr(C)]
        pub(in crate::tagger) struct $name {
            $($(#[$doc])* pub(in crate::tagger) $field: $type,)+
        }

        impl $name {
            pub(in crate::tagger) const NAMES: &[&str] = &[$(stringify!($field)),+];

            /// In the order of the names.
            #[inline(always)]
            pub(in crate::tagger) fn values(&self) -> &[$type] {
                bytemuck::cast_slice(std::slice::from_ref(self))
            }
        }
    };
}
pub(in crate::tagger) use named_values;

named_values! {
    /// What is known of a word of the sentence: its [`Cues`], its likeliest [`Candidate`] so far,
    /// and the [views](View) of that one's tag. A template names them after a partner: `head.lemma`.
    struct Traits of u32 {
        form,
        ambiguity,
        shape,
        cases,
        lemma,
        root,
        ending,
        class1,
        class2,
        class3,
        features,
        role,
        /// 2 if the draft is sure of the reading, 1 if not, and 0 where there is no word.
        sureness,
        /// A bit for each case that the draft gives a fair chance.
        open_cases,
        pos,
        kind,
        case,
        pos_and_case,
        concord,
        standard,
        /// The values that it can agree in.
        agreeing,
    }
}

impl Traits {
    #[inline(always)]
    pub(in crate::tagger) fn of(inventory: &Inventory, cues: &Cues, reading: &Candidate) -> Self {
        let tag = inventory.get(reading.tag);
        let [class1, class2, class3] = reading.classes.map(u32::from);
        Self {
            form: cues.form,
            ambiguity: cues.ambiguity,
            shape: cues.shape,
            cases: cues.cases.into(),
            features: reading.features.into(),
            open_cases: 0,
            lemma: reading.lemma,
            root: reading.root.into(),
            ending: reading.ending.into(),
            class1,
            class2,
            class3,
            role: reading.role as u32,
            sureness: 1,
            pos: tag.view(View::Pos),
            kind: tag.view(View::Kind),
            case: tag.view(View::Case),
            pos_and_case: tag.view(View::PosAndCase),
            concord: tag.view(View::Concord),
            standard: tag.view(View::Standard),
            agreeing: tag.agreeing(),
        }
    }
}

named_values! {
    /// What a template can weigh in the reading that is being scored. Most are [views](View).
    struct Weighed of u32 {
        nothing,
        pos,
        kind,
        case,
        pos_and_case,
        kind_and_case,
        agreement,
        concord,
        number_and_case,
        pos_and_agreement,
        standard,
        /// The whole tag.
        tag,
        lemma,
        standing,
        /// The values that it can agree in.
        agreeing,
        /// The case, with the reading's chance in the draft. This and the rest need a draft.
        case_and_chance,
        /// The case, how strongly another group of the clause claims it, and from which side.
        rival,
        /// That, with the reading's chance and the rival's role.
        rival_and_chance,
        /// That, with how the reading and the rival agree with the predicate.
        rival_and_agreement,
    }
}

impl Weighed {
    #[inline(always)]
    pub(in crate::tagger) fn of(reading: &Candidate, tag: &TagParts) -> Self {
        Self {
            pos: tag.view(View::Pos),
            kind: tag.view(View::Kind),
            case: tag.view(View::Case),
            pos_and_case: tag.view(View::PosAndCase),
            kind_and_case: tag.view(View::KindAndCase),
            agreement: tag.view(View::Agreement),
            concord: tag.view(View::Concord),
            number_and_case: tag.view(View::NumberAndCase),
            pos_and_agreement: tag.view(View::PosAndAgreement),
            standard: tag.view(View::Standard),
            tag: reading.tag.into(),
            lemma: reading.lemma,
            standing: reading.standing.bits(),
            agreeing: tag.agreeing(),
            ..Self::default()
        }
    }
}
