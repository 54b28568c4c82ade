//! The worked properties of a polygon, as a table of the triangles that meet at the origin.

use super::contour::sides;
use super::pieces::{Piece, Writer};
use super::polygon::{self, Integrals};
use super::properties::Moments;
use super::{Axis, Corner, Part};
use crate::calc::{Dim, Expr, sym};
use crate::drawing::Point;
use crate::solution::Relation;
use crate::text::{Text, t};

impl Writer<'_> {
    pub fn polygon(&mut self, part: &Part, corners: &[Corner]) -> Piece {
        let mut contour: Vec<Point> =
            polygon::anticlockwise(corners).into_iter().map(part.placer()).collect();
        if part.pose.is_mirrored {
            contour[1..].reverse();
        }
        let [area, static_x, static_y, inertia_x, inertia_y, product] = self.fan(part, &contour);
        self.sheet.say(t!("polygon-sums", area = &area));
        let length = self.measure.unit(Dim::LENGTH);
        let x = self.sheet.calc(self.coordinate(Axis::Y), static_y / &area, length.clone());
        let y = self.sheet.calc(self.coordinate(Axis::X), static_x / &area, length);
        self.sheet.say(t!("polygon-central"));
        let formulas = Moments {
            x: inertia_x - &area * y.squared(),
            y: inertia_y - &area * x.squared(),
            product: product - &area * &x * &y,
        };
        let moments = self.moments(&formulas, ["x", "y", "xy"], self.is_full);
        Piece { area, x, y, moments, is_hole: part.is_hole }
    }

    /// Tabulates the triangles of a polygon, and gives the sums of the columns.
    fn fan(&mut self, part: &Part, contour: &[Point]) -> [Expr; 6] {
        let table = self.sheet.next_table();
        let length = self.measure.unit(Dim::LENGTH);
        let corner = |index| Corner {
            x: Expr::unknown(sym("x").at(index), length.clone()),
            y: Expr::unknown(sym("y").at(index), length.clone()),
        };
        let laws =
            polygon::laws(&corner("k"), &corner("k+1"), &Expr::letter("ΔA", self.measure.unit(Dim::AREA)));
        let sums = Integrals::of(contour).listed(self.measure);
        let first = self.sheet.is_first("polygon");
        self.sheet.say(t!("polygon-how", title = self.title(part), first = first, table = table));
        let mut header = vec![sym("k").into()];
        header.extend(["x_k", "y_k"].map(|notation| Text::heading(sym(notation), length.clone())));
        for ((symbol, law), sum) in laws.iter().zip(&sums) {
            if first {
                self.sheet.law(Expr::unknown(symbol.clone(), sum.unit()), Relation::Equal, law);
            }
            header.push(Text::heading(symbol.clone(), sum.unit()));
        }
        let numbers =
            |values: &[Expr]| values.iter().map(|value| Text::number(value.value(), &value.unit())).collect();
        let row = |((from, to), number): ((Point, Point), usize)| {
            let corner = numbers(&[from.x, from.y].map(|metres| self.measure.length(metres)));
            [vec![number.into()], corner, numbers(&Integrals::of_side(from, to).listed(self.measure))]
                .concat()
        };
        let mut rows: Vec<Vec<Text>> = sides(contour).zip(1..).map(row).collect();
        rows.push([vec!["Σ".into(), "".into(), "".into()], numbers(&sums)].concat());
        self.sheet.table(
            table,
            t!("polygon-table", only = self.index.is_empty(), number = &self.index),
            header,
            rows,
        );
        std::array::from_fn(|place| sums[place].renamed(sym(polygon::SUMS[place]).at(&self.index)))
    }
}
