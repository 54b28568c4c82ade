//! The names of quantities in formulas.

use std::borrow::Cow;

/// A letter with its indices, such as `M_y` or `d_max`.
///
/// The notation is `base_sub^sup`. A notation that starts with `@` names a symbol that depends on
/// the language or the style; the locale spells it.
#[derive(Clone, Debug)]
pub struct Symbol {
    notation: Cow<'static, str>,
    /// A number or a user's name added to the subscript; never read as notation.
    index: String,
    /// Whether the user chose it.
    is_typed: bool,
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Symbol) -> bool {
        self.notation == other.notation && self.index == other.index
    }
}

pub fn sym(notation: &'static str) -> Symbol {
    Symbol { notation: Cow::Borrowed(notation), index: String::new(), is_typed: false }
}

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε eps ε zeta ζ eta η theta θ kappa κ \
    lambda λ mu μ nu ν xi ξ rho ρ sigma σ tau τ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ \
    Sigma Σ Phi Φ Psi Ψ Omega Ω";

impl Symbol {
    /// The symbol for a name typed in a task: `tau_adm` is τ with an index, `M1` is M₁.
    pub fn typed(name: &str) -> Symbol {
        let cut = name.find(|c: char| c == '_' || c.is_ascii_digit()).unwrap_or(name.len());
        let (base, index) = name.split_at(cut);
        let mut words = GREEK.split_whitespace();
        let letter = words.find(|word| *word == base && word.is_ascii()).and_then(|_| words.next());
        Symbol {
            notation: Cow::Owned(letter.unwrap_or(base).to_owned()),
            index: index.trim_start_matches('_').replace('_', ","),
            is_typed: true,
        }
    }

    /// A symbol whose notation is not known until run time.
    pub fn written(notation: &str) -> Symbol {
        Symbol { notation: Cow::Owned(notation.to_owned()), index: String::new(), is_typed: false }
    }

    /// The same symbol with another index.
    pub fn at(&self, index: impl ToString) -> Symbol {
        Symbol { notation: self.notation.clone(), index: index.to_string(), is_typed: self.is_typed }
    }

    pub fn is_typed(&self) -> bool {
        self.is_typed
    }

    pub fn notation(&self) -> &str {
        &self.notation
    }

    pub fn index(&self) -> &str {
        &self.index
    }
}
