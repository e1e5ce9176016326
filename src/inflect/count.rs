//! Reads a number that is written in figures.

const MOST_DIGITS: usize = 15;
const DIGITS_IN_GROUP: usize = 3;
pub(super) const MINUS_SIGNS: [char; 2] = ['-', '−'];

#[derive(Clone, Debug, Default)]
pub(super) struct Count {
    /// As it was given, with the language's decimal mark.
    pub(super) digits: String,
    pub(super) is_negative: bool,
    pub(super) whole: u64,
    /// The digits after the decimal mark.
    pub(super) fraction: String,
    /// It was written with a dot after it.
    pub(super) is_ordinal: bool,
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit())
}

impl Count {
    pub(super) fn of(whole: u64) -> Self {
        Self {
            whole,
            ..Self::default()
        }
    }

    /// What the text may mean, the likelier first: `25.000` is twenty-five to some people.
    pub(super) fn meanings(text: &str, decimal_mark: &str) -> Result<Vec<Self>, String> {
        if let Some(number) = text.strip_suffix('.').filter(|it| is_digits(it)) {
            return Ok(vec![Self {
                digits: text.to_owned(),
                is_ordinal: true,
                ..Self::read(number, decimal_mark)?
            }]);
        }
        let decimal = Self::read(text, decimal_mark)?;
        let is_usual_mark = text.contains(decimal_mark);
        let is_zeros =
            !decimal.fraction.is_empty() && decimal.fraction.trim_matches('0').is_empty();
        let may_be_thousands = (1..1000).contains(&decimal.whole)
            && decimal.fraction.len() == DIGITS_IN_GROUP
            && (is_zeros || !is_usual_mark);
        if may_be_thousands {
            let thousands = Self::read(&text.replace([',', '.'], " "), decimal_mark)?;
            // A program that writes a number with a point puts no zero at the end of three places.
            return Ok(match !is_usual_mark && text.ends_with('0') {
                true => vec![thousands, decimal],
                false => vec![decimal, thousands],
            });
        }
        // Programs write a whole number as 5.0. A person who writes 5,0 means the decimal place.
        match text.split_once('.') {
            Some((whole, _)) if is_zeros => Ok(vec![Self::read(whole, decimal_mark)?]),
            _ => Ok(vec![decimal]),
        }
    }

    fn read(text: &str, decimal_mark: &str) -> Result<Self, String> {
        let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
        let parts = unsigned.split_once([',', '.']);
        let (whole, fraction) = parts.unwrap_or((unsigned, ""));
        let mut groups = whole.split(char::is_whitespace);
        let is_grouped = groups.next().is_some_and(is_digits)
            && groups.all(|group| is_digits(group) && group.len() == DIGITS_IN_GROUP);
        if !is_grouped || (parts.is_some() && !is_digits(fraction)) {
            return Err(format!(
                "`{text:.200}` is no count; write it as 5, 1{decimal_mark}5 or 10 000"
            ));
        }
        let whole = whole.replace(char::is_whitespace, "");
        if whole.len() > MOST_DIGITS {
            return Err(format!(
                "a count has at most {MOST_DIGITS} digits before its decimal mark"
            ));
        }
        Ok(Self {
            digits: text.replace([',', '.'], decimal_mark),
            is_negative: text.starts_with(MINUS_SIGNS),
            whole: whole.parse().unwrap_or_default(),
            fraction: fraction.to_owned(),
            is_ordinal: false,
        })
    }
}

/// The value of a Roman numeral in capitals.
pub(super) fn roman(text: &str) -> Option<u64> {
    const VALUES: [u64; 7] = [1, 5, 10, 50, 100, 500, 1000];
    let (mut sum, mut greatest) = (0u64, 0);
    for letter in text.chars().rev() {
        let value = VALUES["IVXLCDM".find(letter)?];
        sum = match value < greatest {
            true => sum.checked_sub(value)?,
            false => sum + value,
        };
        greatest = greatest.max(value);
    }
    Some(sum)
}
