//! A section's area, and its second moment and radius of gyration about the weakest axis.

use crate::calc::{Expr, Func, sym};
use crate::input::Outcome;
use crate::sections::Axis;
use crate::sections::Section;
use crate::solution::Sheet;
use crate::text::t;

pub struct Geometry {
    pub area: Expr,
    pub inertia: Expr,
    pub radius: Expr,
}

impl Geometry {
    pub fn work_out(sheet: &mut Sheet, section: &Section) -> Outcome<Geometry> {
        section.flaw().map_or(Ok(()), |flaw| Err(sheet.error("section", flaw)))?;
        let section = section.named("");
        let lacks = |field| {
            if matches!(section, Section::Custom(_)) {
                t!("section-lacks", field = field)
            } else {
                t!("section-unfit", shape = section.name())
            }
        };
        let area = section.area().ok_or_else(|| sheet.error("section", lacks("area")))?;
        let (level, upright) = section
            .inertia(Axis::X)
            .zip(section.inertia(Axis::Y))
            .ok_or_else(|| sheet.error("section", lacks("inertia")))?;
        let line = |sheet: &mut Sheet, symbol, formula: Expr| {
            let unit = formula.measure();
            sheet.calc(symbol, formula, unit)
        };
        sheet.say(t!("column-area"));
        let area = line(sheet, sym("A"), area);
        section.write_centroid(sheet);
        let (inertia, product) =
            (sym("@inertia"), section.product_moment().filter(|product| !product.is_nothing()));
        let least = if product.is_none()
            && matches!(section, Section::Round { .. } | Section::Triangle { .. } | Section::Custom(_))
        {
            sheet.say(t!("column-inertia"));
            level
        } else {
            sheet.say(t!("column-inertias", parts = matches!(&section, Section::Parts(parts) if parts.iter().any(|part| part.x.value() != 0.0 || part.y.value() != 0.0))));
            let (level, upright) =
                (line(sheet, inertia.at("x"), level), line(sheet, inertia.at("y"), upright));
            match product {
                Some(product) => {
                    sheet.say(t!("column-principal"));
                    let product = line(sheet, inertia.at("xy"), product);
                    (&level + &upright) / 2.0
                        - (((level - upright) / 2.0).squared() + product.squared()).sqrt()
                }
                None => {
                    sheet.say(t!(
                        "column-weakest",
                        axis = sym(if level.value() < upright.value() { "x" } else { "y" })
                    ));
                    Expr::call(Func::Min, vec![level, upright])
                }
            }
        };
        let inertia = line(sheet, inertia.at("min"), least);
        sheet.say(t!("column-radius"));
        let radius = line(sheet, sym("i_min"), (&inertia / &area).sqrt());
        Ok(Geometry { area, inertia, radius })
    }
}
