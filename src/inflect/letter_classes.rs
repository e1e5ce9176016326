//! Classes of letters in the lists of beginnings and endings: `Cek` for *bek*, *cek*, *ček*.

/// Each class is named by one capital letter.
#[derive(Debug, Default)]
pub(super) struct LetterClasses(Vec<(char, Vec<String>)>);

impl LetterClasses {
    pub(super) const SHAPE: (&str, &str) = (
        "letters",
        "a capital letter, the letters that it stands for",
    );
    /// The most spellings that one item of a list may stand for.
    const MOST_SPELLINGS: usize = 1000;

    pub(super) fn declare(&mut self, name: &str, members: &str) -> Result<(), &'static str> {
        let [name @ b'A'..=b'Z'] = *name.as_bytes() else {
            return Err("a class is named by one capital letter");
        };
        let members = members.split_whitespace().map(str::to_owned);
        self.0.push((name.into(), members.collect()));
        Ok(())
    }

    /// Every spelling that the items of a list stand for.
    pub(super) fn spell_out(&self, list: &str) -> Result<Vec<String>, String> {
        let mut all = Vec::new();
        for item in list.split_whitespace() {
            let first = all.len();
            self.add_spellings(item.to_owned(), &mut all, first + Self::MOST_SPELLINGS)?;
        }
        Ok(all)
    }

    fn add_spellings(
        &self,
        item: String,
        all: &mut Vec<String>,
        most: usize,
    ) -> Result<(), String> {
        let Some(at) = item.find(|letter: char| letter.is_ascii_uppercase()) else {
            all.push(item);
            let too_many = || format!("an item stands for over {} spellings", Self::MOST_SPELLINGS);
            return (all.len() <= most).then_some(()).ok_or_else(too_many);
        };
        let (before, name, after) = (&item[..at], &item[at..=at], &item[at + 1..]);
        let class = self.0.iter().find(|(known, _)| name.starts_with(*known));
        let (_, members) =
            class.ok_or_else(|| format!("no `letters` line above declares `{name}`"))?;
        for member in members {
            self.add_spellings([before, &member.to_lowercase(), after].concat(), all, most)?;
        }
        Ok(())
    }
}
