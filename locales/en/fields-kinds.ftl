field-stiffness = A span's multiple of EJ, or a spring's stiffness
