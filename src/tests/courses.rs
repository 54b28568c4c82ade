//! The built-in courses, for every cipher.

use super::calculator::slips;
use super::{assert_close, english, figure_flaws, number, solve};
use crate::course::{Assignment, yaml};
use crate::input::{Node, Place, no_files};
use crate::solution::Answer;
use crate::task::{Changes, Solved};

fn cipher(number: usize) -> Node {
    Node::scalar(format!("{number:03}"), &Place::whole("cipher"))
}

/// Every cipher is solved; every eleventh has its lines redone, and fewer still are drawn.
fn solve_all(course: &str, problems: usize, check: impl Fn(&Solved)) {
    let assignment = Assignment::of_course(course, &no_files).unwrap();
    for number in 0..1000 {
        let solved = assignment.solve(&Changes { cipher: Some(cipher(number)), ..Changes::default() });
        let solved = solved.unwrap_or_else(|faults| panic!("{number}: {}", english(&faults)));
        assert_eq!(solved.report.solutions.len(), problems);
        check(&solved);
        for solution in solved.report.solutions.iter().filter(|_| number % 11 == 0) {
            assert_eq!(slips(solution, &solved.report.voice), [""; 0], "{number}");
        }
        if number % 37 == 0 {
            assert_eq!(figure_flaws(&solved.report), [""; 0], "{number}");
        }
    }
}

#[test]
fn every_knuba_cipher_solves_with_no_warning_but_of_its_schemes() {
    solve_all("knuba", 2, |solved| {
        assert_eq!((english(&solved.warnings).as_str(), solved.provisional.len()), ("", 2))
    });
}

#[test]
fn every_techmech_choice_solves() {
    solve_all("techmech", 8, |solved| assert_eq!(solved.provisional.len(), 6));
}

#[test]
fn a_written_out_variant_has_the_cipher_s_answers() {
    let answers = |solved: Solved| {
        solved.report.solutions.iter().map(|solution| Answer::json(&solution.answers)).collect::<Vec<_>>()
    };
    for course in ["knuba", "techmech"] {
        let written =
            yaml(&Assignment::of_course(course, &no_files).unwrap().written_out(Some(&cipher(58))).unwrap())
                .unwrap();
        assert_eq!(answers(solve(&written)), answers(solve(&format!("course: {course}\ncipher: 058"))));
    }
}

#[test]
fn a_task_s_own_scheme_replaces_the_substitute() {
    let solved = solve(
        "course: techmech\ncipher: {г: 8, д: 1, е: 5}\nproblems: [{from: beam, beam: [{fixed: A}, {span: l}, {force: F}]}]",
    );
    assert!(solved.provisional.is_empty());
    // Table 2.3: row 5 has l = 7 m, and row 1 has F = 6 kN.
    assert_close(number(&solved.report.solutions[0], "bending_max"), 42e3);
}
