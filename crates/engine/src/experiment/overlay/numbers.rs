//! Numbers as spreadsheets and scripts write them, with either decimal mark.

const MISSING: [&str; 13] = [
    "", "-", "–", "—", "nan", "na", "n/a", "#n/a", "null", "none", "inf", "-inf", "missing",
];

/// Beyond this size the length of an axis could overflow.
pub(super) fn is_plottable(x: f64) -> bool {
    x.abs() <= 1e100
}

pub(super) fn is_missing(cell: &str) -> bool {
    MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// The number in a cell if `mark` is the decimal mark. Others may only stand between thousands.
pub(super) fn parse(cell: &str, mark: char) -> Option<f64> {
    let text = cell.trim_start_matches('\'').replace(['−', '–'], "-");
    let (text, unit) = text
        .strip_suffix('%')
        .map_or((&*text, 1.0), |text| (text.trim_end(), 100.0));
    let (whole, fraction) = text.split_once(mark).unwrap_or((text, ""));
    let groups: Vec<_> = whole
        .split([',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}'])
        .collect();
    let lead = groups[0].trim_start_matches(['-', '+']);
    let is_thousand =
        |group: &&str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    if groups.len() > 1
        && (!(1..=3).contains(&lead.len())
            || lead.starts_with('0')
            || !groups[1..].iter().all(is_thousand))
    {
        return None;
    }
    let plain = match fraction {
        "" => groups.concat(),
        _ => format!("{}.{fraction}", groups.concat()),
    };
    plain
        .parse()
        .ok()
        .filter(|&x| is_plottable(x))
        .map(|x: f64| x / unit)
}

pub(super) fn is_number(cell: &str) -> bool {
    parse(cell, '.').or_else(|| parse(cell, ',')).is_some()
}

/// The mark under which more cells are numbers. `Err` holds a cell such as `1,000` that could be
/// read either way, when nothing else tells.
pub(super) fn decimal_mark<'a>(
    cells: impl Iterator<Item = &'a str>,
    delimiter: u8,
) -> Result<char, &'a str> {
    let mut lead_of_point = 0;
    let mut doubtful = None;
    for cell in cells {
        match (parse(cell, '.'), parse(cell, ',')) {
            (Some(_), None) => lead_of_point += 1,
            (None, Some(_)) => lead_of_point -= 1,
            (a, b) if a != b && cell.contains(',') => doubtful = doubtful.or(Some(cell)),
            _ => {}
        }
    }
    match (lead_of_point, doubtful) {
        (..0, _) => Ok(','),
        (0, Some(_)) if delimiter == b';' => Ok(','),
        (0, Some(cell)) => Err(cell),
        _ => Ok('.'),
    }
}
