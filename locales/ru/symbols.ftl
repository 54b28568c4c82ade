sym-applied = { $style ->
        [eskd] M
       *[knuba] M_ск
    }
sym-torque = { $style ->
        [eskd] T
       *[knuba] M_кр
    }
sym-shear-limit = { $style ->
        [eskd] { "[" }τ]
       *[knuba] τ_adm
    }
sym-normal-limit = { $style ->
        [eskd] { "[" }σ]
       *[knuba] σ_adm
    }
sym-rate-limit = { $style ->
        [eskd] { "[" }θ]
       *[knuba] θ_adm
    }
sym-twist-limit = { $style ->
        [eskd] { "[" }φ]
       *[knuba] φ_adm
    }
sym-deflection-limit = { $style ->
        [eskd] { "[" }f]
       *[knuba] f_adm
    }
sym-slope-limit = { $style ->
        [eskd] { "[" }ϑ]
       *[knuba] ϑ_adm
    }
sym-safety = { $style ->
        [eskd] { "[" }s]
       *[knuba] n_з
    }
sym-polar = { $style ->
        [eskd] J_ρ
       *[knuba] I_p
    }
sym-polar-modulus = { $style ->
        [eskd] W_ρ
       *[knuba] W_p
    }
sym-torsion-constant = { $style ->
        [eskd] J_к
       *[knuba] I_к
    }
sym-inertia = { $style ->
        [eskd] J
       *[knuba] I
    }
sym-outer = d_н
sym-inner = d_в
sym-ultimate = σ_в
sym-ultimate-compression = σ_в.сж
sym-d-strength = d_пр
sym-d-stiffness = d_ж
sym-shear-outer = τ_н
sym-shear-inner = τ_в
