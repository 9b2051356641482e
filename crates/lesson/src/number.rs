//! Numbers as people type them.

use tannerlab_engine::text::quoted;

fn decimal(text: &str) -> Option<f64> {
    let is_plain = |c: char| c.is_ascii_digit() || "+-.e".contains(c);
    text.parse().ok().filter(|_| text.chars().all(is_plain))
}

/// Such as `2.5e-3`, `2.5×10^-3` or `10^-3`.
fn scientific(text: &str) -> Option<f64> {
    let Some((digits, exponent)) = text.split_once("10^") else {
        return decimal(text);
    };
    let digits = match digits {
        "" | "-" => &format!("{digits}1"),
        _ => digits.strip_suffix(['×', 'x', '*', '·'])?,
    };
    let exponent = exponent.trim_matches(['(', ')', '{', '}']);
    decimal(&format!("{digits}e{exponent}"))
}

/// The text in small letters and without spaces, with raised digits after a `^`. `None` if a space
/// stands between digits, other than before a group of three.
fn tidied(text: &str) -> Option<String> {
    let words = Vec::from_iter(text.split_whitespace());
    let is_split = words.windows(2).any(|pair| {
        let digits = pair[1].chars().take_while(char::is_ascii_digit).count();
        pair[0].ends_with(|c: char| c.is_ascii_digit()) && ![0, 3].contains(&digits)
    });
    let mut tidy = String::new();
    let mut was_raised = false;
    for c in words.concat().to_lowercase().chars() {
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().position(|other| other == c);
        if raised.is_some() && !was_raised {
            tidy.push('^');
        }
        was_raised = raised.is_some();
        tidy.push(match raised {
            Some(place) => b"0123456789-"[place].into(),
            None if "−–".contains(c) => '-',
            None => c,
        });
    }
    (!is_split).then_some(tidy)
}

/// Reads `0.25`, `0,25`, `1/4`, `25 %`, `2.5e-1` and `2.5 × 10⁻¹`, with or without the `unit` behind it.
pub fn read(typed: &str, unit: &str) -> Result<f64, String> {
    let refusal = || {
        let typed = quoted(typed.trim());
        format!("{typed} is not a number such as 0.25, 1/4 or 2.5e-3")
    };
    let text = tidied(typed).ok_or_else(refusal)?;
    let unit = tidied(unit).unwrap_or_default();
    let text = text.strip_suffix(&unit).unwrap_or(&text);
    if let Some((whole, rest)) = text.split_once(',')
        && matches!(whole.trim_start_matches(['+', '-']).parse(), Ok(1..=999u32))
        && rest.len() == 3
        && rest.bytes().all(|byte| byte.is_ascii_digit())
    {
        return Err(format!(
            "{whole},{rest} has two readings, so write {whole}.{rest} or {whole}{rest}"
        ));
    }
    let text = text.replace(',', ".");
    let value = match (text.strip_suffix('%'), text.split_once('/')) {
        (Some(percent), _) => scientific(percent).map(|percent| percent / 100.0),
        (_, Some((above, below))) => scientific(above).zip(scientific(below)).map(|(a, b)| a / b),
        _ => scientific(&text),
    };
    value.filter(|value| value.is_finite()).ok_or_else(refusal)
}

/// A number with up to six digits, in a form that [`read`] and spreadsheets take.
pub fn write(value: f64) -> String {
    let rounded: f64 = format!("{value:.5e}").parse().unwrap_or(value);
    match value.abs() {
        0.0 => "0".into(),
        ..1e-4 | 1e12.. => format!("{rounded:e}"),
        1e5.. => format!("{value:.0}"),
        _ => rounded.to_string(),
    }
}
