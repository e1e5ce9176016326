//! Tests of a tag's characters as they stand, with no regard to the sets that they mean.

use super::{Tag, Values};

/// The values that some positions must have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shape(pub Vec<(usize, Values)>);

impl Shape {
    #[inline]
    pub fn fits(&self, tag: Tag) -> bool {
        self.0.iter().all(|&(at, values)| values.holds(tag.get(at)))
    }
}

/// Shapes, each with a verdict. The first that fits a tag decides; with none, the tag is refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decision(pub Vec<(Shape, bool)>);

impl Decision {
    pub fn accepts(&self, tag: Tag) -> bool {
        let mut cases = self.0.iter();
        cases
            .find(|(shape, _)| shape.fits(tag))
            .is_some_and(|&(_, verdict)| verdict)
    }
}
