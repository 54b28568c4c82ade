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
sym-tension-limit = { $style ->
        [eskd] { "[" }σ]_р
       *[knuba] σ_р,adm
    }
sym-compression-limit = { $style ->
        [eskd] { "[" }σ]_с
       *[knuba] σ_с,adm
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
sym-outer = d_нар
sym-inner = d_вн
sym-ultimate = σ_в
sym-ultimate-compression = σ_в.сж
sym-d-strength = d_пр
sym-d-stiffness = d_ж
sym-shear-outer = τ_нар
sym-shear-inner = τ_вн
sym-twist-extremum = φ_экстр
sym-shift-extremum = δ_экстр
sym-power = N
sym-rigidity = { $style ->
        [eskd] EJ
       *[knuba] EI
    }
sym-extremum = M_экстр
sym-sum-left = ΣM^лев
sym-sum-right = ΣM^пр
sym-axis-v = { $style ->
        [eskd] y
       *[knuba] z
    }
sym-axis-h = { $style ->
        [eskd] z
       *[knuba] y
    }
sym-force = { $style ->
        [eskd] F
       *[knuba] P
    }
sym-force-v = { $style ->
        [eskd] F_y
       *[knuba] P_z
    }
sym-force-h = { $style ->
        [eskd] F_z
       *[knuba] P_y
    }
sym-weight = { $style ->
        [eskd] F_в
       *[knuba] P_в
    }
sym-reaction-v = { $style ->
        [eskd] Y
       *[knuba] R_z
    }
sym-reaction-h = { $style ->
        [eskd] Z
       *[knuba] R_y
    }
sym-moment-v = { $style ->
        [eskd] M_z
       *[knuba] M_y
    }
sym-moment-h = { $style ->
        [eskd] M_y
       *[knuba] M_z
    }
sym-deflection-v = { $style ->
        [eskd] f_y
       *[knuba] f_z
    }
sym-deflection-h = { $style ->
        [eskd] f_z
       *[knuba] f_y
    }
sym-rotation-v = { $style ->
        [eskd] ϑ_z
       *[knuba] ϑ_y
    }
sym-rotation-h = { $style ->
        [eskd] ϑ_y
       *[knuba] ϑ_z
    }
sym-bending = { $style ->
        [eskd] M_изг
       *[knuba] M_Σ
    }
sym-equivalent = { $style ->
        [eskd] M_экв
       *[knuba] M_red
    }
sym-equivalent-stress = { $style ->
        [eskd] σ_экв
       *[knuba] σ_red
    }
sym-overload-limit = { $style ->
        [eskd] { "[" }σ]_п
       *[knuba] σ_п,adm
    }
sym-fatigue-limit = { $style ->
        [eskd] { "[" }S]
       *[knuba] S_adm
    }
sym-stability-limit = { $style ->
        [eskd] { "[" }σ]_уст
       *[knuba] σ_уст,adm
    }
sym-stability-factor = n_уст
sym-slenderness-limit = λ_пред
sym-ice-temperature = T_гол
sym-reduced-inertia = J_пр
sym-inertia-ratio = J′_пр
sym-reduced-moment = M_пр
sym-balancing = M_ур
sym-shear-worst = τ_оп
sym-couple-v = { $style ->
        [eskd] M_az
       *[knuba] M_ay
    }
sym-couple-h = { $style ->
        [eskd] M_ay
       *[knuba] M_az
    }
