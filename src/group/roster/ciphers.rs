//! Where a list's ciphers come from.

use std::cmp::Reverse;

use rust_xlsxwriter::utility::column_number_to_name;

use super::header::Header;
use super::line::Line;
use super::role::Role;
use crate::course::Assignment;
use crate::group::table::Row;
use crate::input::spelling::quoted;
use crate::input::{Fault, Node, Outcome, Place};
use crate::text::{Text, t};

fn is_cipher(role: &Role) -> bool {
    matches!(role, Role::Cipher(_))
}

/// Of a variant and a record-book number, keeps the column that has more of the course's ciphers, and says
/// so if the other could have served too.
pub fn choose_column(header: &mut Header, rows: &[&Row], assignment: &Assignment) -> Option<Text> {
    let nowhere = Place::whole("");
    let fits = |text: &str| match &assignment.course {
        Some(course) => course.has_cipher(&Node::scalar(text, &nowhere)),
        None => !text.is_empty(),
    };
    let candidates = header.columns.iter().filter_map(|(place, column)| match column.role {
        Role::Cipher(heading) => {
            Some((Reverse(rows.iter().filter(|row| fits(row.text(*place))).count()), heading, *place))
        }
        _ => None,
    });
    let mut candidates: Vec<_> = candidates.collect();
    candidates.sort();
    let [(.., best), (Reverse(rival_fits), _, rival), ..] = candidates[..] else { return None };
    let are_namesakes = header.columns[&best].heading == header.columns[&rival].heading;
    let heading = |place: usize| {
        let letter = u16::try_from(place).map(column_number_to_name).ok().filter(|_| are_namesakes);
        let heading = &header.columns[&place].heading;
        quoted(&letter.map_or(heading.clone(), |letter| format!("{heading} ({letter})")))
    };
    let doubt = t!("roster-two-ciphers", taken = heading(best), other = heading(rival));
    for (place, column) in header.columns.iter_mut().filter(|(_, column)| is_cipher(&column.role)) {
        if *place != best {
            column.role = Role::Spare;
        }
    }
    (rival_fits > 0 && assignment.takes_ciphers()).then_some(doubt)
}

/// With no column of ciphers, a course that goes by letters takes the surname.
pub fn stand_in(line: &mut Line, assignment: &Assignment) {
    match &assignment.course {
        Some(_) if assignment.has_cipher() => {}
        Some(course) if course.takes_letters() => {
            line.cipher = line.name.split(' ').next().map(str::to_owned)
        }
        Some(_) => line.error = Some(t!("roster-no-cipher")),
        None => {}
    }
}

/// The warnings about lists that lack ciphers, or have them in vain.
pub fn check_columns(
    headers: &[(Place, Header)],
    assignment: &Assignment,
    file: &Place,
) -> Outcome<Vec<Fault>> {
    let lacking: Vec<_> =
        headers.iter().filter(|(_, header)| !header.has(is_cipher)).map(|(place, _)| place).collect();
    let warning = match &assignment.course {
        Some(_) if assignment.has_cipher() => t!("roster-one-cipher", cipher = assignment.spelled("")),
        Some(course) if course.takes_letters() => t!("roster-surnames"),
        Some(_) if lacking.len() == headers.len() => return Err(file.error(t!("roster-no-cipher"))),
        None if lacking.len() < headers.len() && !assignment.takes_ciphers() => {
            return Ok(vec![file.warning(t!("cipher-without-course"))]);
        }
        _ => return Ok(Vec::new()),
    };
    Ok(lacking.into_iter().map(|place| place.warning(warning.clone())).collect())
}
