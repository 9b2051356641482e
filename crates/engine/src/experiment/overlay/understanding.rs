//! Which columns of a file are its error curves, and what they are plotted against.

use super::CurveFile;
use super::names::{self, Measure, simplified};
use crate::Arrange;
use crate::Error;
use crate::experiment::{Role, Table};
use crate::text::quoted;

/// The columns of an error curve, as places among [`CurveFile::columns`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ErrorCurve {
    /// The horizontal axis.
    pub x: usize,
    /// What that measures, if its name tells.
    pub measure: Option<Measure>,
    /// The frame error rate.
    pub fer: Option<usize>,
    /// The bit error rate.
    pub ber: Option<usize>,
    /// What was assumed.
    pub notes: Vec<String>,
}

impl CurveFile {
    fn name_of(&self, column: usize) -> String {
        quoted(&self.columns()[column])
    }

    fn numbers(&self, column: usize) -> Vec<f64> {
        self.values(column)
            .unwrap_or_default()
            .into_iter()
            .flatten()
            .collect()
    }

    fn measure_of(&self, column: usize) -> Option<Measure> {
        Measure::of(&self.columns()[column])
    }

    /// The columns but for a first one without a name that counts the rows, as pandas writes it.
    fn candidates(&self) -> std::ops::Range<usize> {
        let names = self.columns();
        let is_unnamed = |name: &String| {
            name.starts_with("column ") || name.starts_with("Unnamed") || name == "index"
        };
        let counts = || {
            (0..)
                .zip(self.numbers(0))
                .all(|(row, value)| value == f64::from(row))
                || (1..)
                    .zip(self.numbers(0))
                    .all(|(row, value)| value == f64::from(row))
        };
        let has_index =
            names.len() > 2 && is_unnamed(&names[0]) && !is_unnamed(&names[1]) && counts();
        usize::from(has_index)..names.len()
    }

    /// Whether a column holds probabilities, and no counts.
    fn could_be_rate(&self, column: usize) -> bool {
        let numbers = self.numbers(column);
        numbers.iter().all(|value| (0.0..=1.0).contains(value))
            && numbers.iter().any(|value| value.fract() != 0.0)
            && (numbers.len() == 1 || numbers.iter().any(|&value| value != numbers[0]))
            && self.measure_of(column).is_none()
            && !names::is_aside(&self.columns()[column])
    }

    fn named_x(&self, wanted: Option<Measure>) -> Option<usize> {
        let mut measures = wanted.into_iter().chain(Measure::ALL);
        measures.find_map(|measure| {
            self.candidates()
                .find(|&column| self.measure_of(column) == Some(measure))
        })
    }

    /// The columns that are named as the frame and as the bit error rate.
    fn named_rates(&self) -> [Vec<usize>; 2] {
        [0, 1].map(|kind| {
            let mut named = Vec::from_iter(
                self.candidates()
                    .filter(|&column| names::rates(&self.columns()[column])[kind]),
            );
            named.arrange_by_key(|&column| simplified(&self.columns()[column]).contains("theor"));
            named
        })
    }

    /// The place of a column, by its name or its number from 1.
    pub fn column(&self, name: &str) -> Result<usize, Error> {
        let names = self.columns();
        let found = (0..names.len()).find(|&column| simplified(&names[column]) == simplified(name));
        let numbered = name
            .parse::<usize>()
            .ok()
            .filter(|number| (1..=names.len()).contains(number));
        found.or(numbered.map(|number| number - 1)).ok_or_else(|| {
            let all = Vec::from_iter((0..names.len()).map(|column| self.name_of(column)));
            Error::new(format!(
                "the file has no column {}, but has {}",
                quoted(name),
                all.join(", ")
            ))
        })
    }

    /// Finds the horizontal axis, the frame error rate and the bit error rate, by their names or else by their
    /// values. `chosen` has those of the three that are known already.
    ///
    /// ```
    /// use tannerlab_engine::experiment::{CurveFile, Measure};
    ///
    /// let file = CurveFile::read("mine.csv", b"Es/N0,Eb/N0,bit errors,BLER\n-2,1,184,0.25\n-1,2,176,0.1\n")?;
    /// let curve = file.error_curve([None; 3])?;
    /// assert_eq!((curve.x, curve.measure, curve.fer, curve.ber), (1, Some(Measure::EbN0), Some(3), None));
    /// # Ok::<(), tannerlab_engine::Error>(())
    /// ```
    pub fn error_curve(&self, chosen: [Option<usize>; 3]) -> Result<ErrorCurve, Error> {
        let mut notes = Vec::new();
        let mut rates = [chosen[1], chosen[2]];
        for ((rate, named), what) in rates.iter_mut().zip(self.named_rates()).zip(["FER", "BER"]) {
            let named = Vec::from_iter(
                named
                    .into_iter()
                    .filter(|&column| !chosen.contains(&Some(column))),
            );
            if let (None, [first, others @ ..]) = (*rate, &named[..]) {
                *rate = Some(*first);
                notes.extend(others.first().map(|&other| {
                    format!(
                        "{} is taken for the {what}, and not {}.",
                        self.name_of(*first),
                        self.name_of(other)
                    )
                }));
            }
        }
        let free = || {
            self.candidates()
                .filter(|&column| !rates.contains(&Some(column)))
        };
        let x = chosen[0].or(self.named_x(None)).or(free().next());
        let x = x.ok_or_else(|| {
            Error::new("the file has error rates, but no column to plot them against")
        })?;
        if rates == [None; 2] {
            let likely =
                Vec::from_iter(free().filter(|&column| column != x && self.could_be_rate(column)));
            let is_above = |a: usize, b: usize| {
                self.numbers(a)
                    .into_iter()
                    .zip(self.numbers(b))
                    .all(|(a, b)| a >= b)
            };
            match likely[..] {
                [only] => {
                    rates[0] = Some(only);
                    notes.push(format!(
                        "{} may be a frame or a bit error rate, and is taken for the FER.",
                        self.name_of(only)
                    ));
                }
                [a, b] if is_above(a, b) || is_above(b, a) => {
                    let [fer, ber] = if is_above(a, b) { [a, b] } else { [b, a] };
                    rates = [Some(fer), Some(ber)];
                    notes.push(format!(
                        "{} is taken for the FER and {} for the BER, as it is the smaller.",
                        self.name_of(fer),
                        self.name_of(ber)
                    ));
                }
                _ => {
                    let all = Vec::from_iter(self.candidates().map(|column| self.name_of(column)));
                    let cause = if likely.is_empty() {
                        "no other holds what could be error rates"
                    } else {
                        "several could be error rates"
                    };
                    return Err(Error::new(format!(
                        "no column is named FER, BLER, WER or BER, and {cause}. The columns are {}",
                        all.join(", ")
                    )));
                }
            }
        }
        for column in rates.into_iter().flatten() {
            if let Some(value) = self
                .values(column)?
                .into_iter()
                .flatten()
                .find(|value| !(0.0..=1.0).contains(value))
            {
                return Err(Error::new(format!(
                    "{} has the value {value}, so it is no error rate",
                    self.name_of(column)
                )));
            }
        }
        let measure = self.measure_of(x);
        let name = self.name_of(x);
        notes.insert(0, match measure {
            Some(measure @ (Measure::EbN0 | Measure::EsN0)) => format!("x is {name}, taken for {} in dB.", measure.name()),
            Some(Measure::Snr) => format!("x is {name}, an SNR that may be Eb/N0, Es/N0 or 1/σ². A plot against Eb/N0 takes it for that, in dB."),
            Some(measure) => format!("x is {name}, taken for {}.", measure.name()),
            None => format!("x is {name}, whose name gives no measure. A plot takes it for its own horizontal axis."),
        });
        notes.extend(self.repetition(x));
        Ok(ErrorCurve {
            x,
            measure,
            fer: rates[0],
            ber: rates[1],
            notes,
        })
    }

    /// The column for x, and those to draw on the plot of a table: the ones that are named as in the table,
    /// or else error rates, or else the next.
    pub fn choose(&self, table: &Table) -> (usize, Vec<usize>) {
        let named = |role: Role| {
            let wanted = table
                .columns
                .iter()
                .filter(move |column| column.role == role);
            wanted.filter_map(|column| {
                let names = [
                    column.name.into(),
                    column.label.into(),
                    format!("{}{}", column.label, column.unit),
                ];
                names.iter().find_map(|name| {
                    self.columns()
                        .iter()
                        .position(|own| simplified(own) == simplified(name))
                })
            })
        };
        let x = named(Role::X)
            .next()
            .or_else(|| self.named_x(Some(plotted_measure(table)?)));
        let curve = self
            .error_curve([x, None, None])
            .ok()
            .filter(|_| !table.is_linear);
        let rates = Vec::from_iter(
            curve
                .iter()
                .flat_map(|curve| [curve.fer, curve.ber])
                .flatten(),
        );
        let mut ys = Vec::from_iter(named(Role::Simulated));
        if ys.iter().all(|y| rates.contains(y))
            && (table.quantity == "error rate"
                || ys.is_empty() && named(Role::Theory).next().is_none())
        {
            ys = rates;
        }
        if ys.is_empty() {
            ys.extend(named(Role::Theory).next());
        }
        let x = x
            .or(self.candidates().find(|column| !ys.contains(column)))
            .unwrap_or(0);
        if ys.is_empty() {
            ys.push((x + 1) % self.columns().len());
        }
        (x, ys)
    }

    /// The columns for x and y of the first curve that [`Self::choose`] finds.
    pub fn suggest(&self, table: &Table) -> [usize; 2] {
        let (x, ys) = self.choose(table);
        [x, ys[0]]
    }

    /// Says so if a value of x comes again.
    pub(super) fn repetition(&self, x: usize) -> Option<String> {
        let mut values = self.numbers(x);
        values.arrange_by(f64::total_cmp);
        let repeated = values.windows(2).find(|pair| pair[0] == pair[1])?[0];
        Some(format!(
            "x is {repeated} in several rows, so the file may hold several curves; all rows are taken."
        ))
    }

    /// Why a column is no error rate, if the plot of a table needs one.
    pub(super) fn check_rate(&self, column: usize, table: &Table) -> Result<(), Error> {
        match self.numbers(column).into_iter().find(|&value| value > 1.0) {
            Some(value) if table.kind_of_quantity().ends_with("error rate") => {
                Err(Error::new(format!(
                    "{} has the value {value}, so it is no error rate",
                    self.name_of(column)
                )))
            }
            _ => Ok(()),
        }
    }

    /// What a column is taken for on the horizontal axis of a table, and the measure that it really is, if another.
    pub(super) fn axis_note(&self, x: usize, table: &Table) -> (String, Option<Measure>) {
        let label = table
            .column(Role::X)
            .map_or("", |column| table.columns[column].label);
        let name = self.name_of(x);
        match (self.measure_of(x), plotted_measure(table)) {
            (Some(Measure::Snr), Some(Measure::EbN0)) => (
                format!(
                    "{name} is taken for Eb/N0 in dB. If it is Es/N0 or 1/σ², the curve lies in the wrong place."
                ),
                None,
            ),
            (Some(own @ Measure::EsN0), Some(Measure::EbN0)) => (
                format!(
                    "{name} is Es/N0, and is drawn as it is on an axis of Eb/N0. At R bits per symbol, Eb/N0 is larger by 10 log₁₀(1/R) dB."
                ),
                Some(own),
            ),
            (Some(own), plotted)
                if Some(own) != plotted
                    && !(matches!(own, Measure::Crossover | Measure::Event)
                        && matches!(plotted, Some(Measure::Erasure | Measure::Crossover)))
                    && simplified(&self.columns()[x]) != simplified(label) =>
            {
                (
                    format!(
                        "{name} is {}, but is drawn as it is on the axis “{label}”.",
                        own.name()
                    ),
                    Some(own),
                )
            }
            _ => (format!("{name} is taken for the axis “{label}”."), None),
        }
    }
}

fn plotted_measure(table: &Table) -> Option<Measure> {
    let column = &table.columns[table.column(Role::X)?];
    Measure::of(column.name).or(Measure::of(column.label))
}
