//! Times as a clock shows them, such as `5:00` and `00:22:15.5`.

#[derive(Clone, Copy)]
pub struct Clock {
    /// How many of the last field's unit it comes to.
    pub count: f64,
    /// Else it has two fields, which may be hours and minutes or minutes and seconds.
    pub has_three_fields: bool,
}

impl Clock {
    pub fn read(text: &[u8]) -> Option<Self> {
        let text = str::from_utf8(text).ok().filter(|text| text.len() < 40)?;
        let (sign, text) = text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest));
        let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, "0"));
        let (first, rest) = whole.split_once(':')?;
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let is_sixtieth = |field: &str| field.len() == 2 && is_digits(field) && field < "60";
        let later = rest.split(':');
        if !is_digits(first)
            || !is_digits(fraction)
            || later.clone().count() > 2
            || !later.clone().all(is_sixtieth)
        {
            return None;
        }
        let whole = later.clone().try_fold(first.parse::<u32>().ok()?.into(), |sum: u64, field| {
            Some(sum * 60 + field.parse::<u64>().ok()?)
        })?;
        Some(Self {
            count: sign * format!("{whole}.{fraction}").parse::<f64>().ok()?,
            has_three_fields: later.count() == 2,
        })
    }
}

/// `mm:ss/km` as `min/km`: a label that spells out a clock has the unit of its first field.
pub fn as_unit(label: &str) -> Option<String> {
    let (fields, rest) = label.split_at(label.find(['/', ' ']).unwrap_or(label.len()));
    let fields = fields.to_lowercase();
    let (first, later) = fields.split_once(':')?;
    let is_minutes = |field: &str| ["m", "mm", "min", "mi"].contains(&field);
    let is_seconds = |field: &str| ["s", "ss", "sec"].contains(&field.split('.').next().unwrap_or(field));
    let (second, third) = later.split_once(':').unwrap_or((later, "s"));
    if ["h", "hh", "hr"].contains(&first) && is_minutes(second) && is_seconds(third) {
        Some(format!("h{rest}"))
    } else {
        (is_minutes(first) && is_seconds(later)).then(|| format!("min{rest}"))
    }
}
