"""Where the paper's LaTeX labels stand, as a reader of the typeset paper would look for them."""

# Section by section, in the paper's order. A section's own label has no name.
_SECTIONS = {
    "The protocols and the classical inequality": {
        "sec2": "",
        "eq:condition": "Eq. (5)",
        "fig:changeOfVariable": "Fig. 1",
        "eq:angles-equivalence": "Eq. (6)",
        "eq:angles-symmetry": "Eq. (8)",
    },
    "The harmonic oscillator": {
        "secharm": "",
        "eq:symplectic-relation": "Eq. (11)",
        "eq:backflow": "Eq. (12)",
        "fig:QHM": "Fig. 2",
    },
    "Negativity and wedge integrals": {
        "eq:score-wigner": "Eq. (15)",
        "fig:wedge-integral": "Fig. 3",
        "eq:wedge-integral-score-bounds": "Eq. (19)",
        "3wedge": "Eq. (21)",
    },
    "Rigorous bounds": {
        "previous": "Eq. (22)",
        "3wedgeWerner": "Eq. (23)",
        "sec:improved-rigorous-bounds": "",
        "fig:lowerBound": "Fig. 4",
    },
    "Spins": {
        "secspin": "",
        "fig:heatmap-half-spins": "Fig. 5",
        "fig:heatmap-integer-spins": "Fig. 6",
        "fig:Wigner_Resonant": "Fig. 7",
        "eq:resonance-condition": "Eq. (31)",
        "fig:Wigner_Nonresonant": "Fig. 8",
        "fig:originalScores": "Fig. 9",
        "fig:largeJparameterSpace": "Fig. 10",
    },
    "Conjectured bounds": {"eq:ansatz-spin": "Eq. (36)", "fig:conjecturedBounds": "Fig. 11"},
    "Entanglement": {"secentg": "", "fig:heatmap_SDP": "Fig. 12"},
    "Limited measurement precision": {"sec:finitestats": ""},
    "More angles": {"secmore": "", "fig:generalBounds": "Fig. 13"},
    "Methods": {
        "apd:score-gradient": "",
        "eq:gradient": "Eq. (51)",
        "fig:angles": "Fig. 14",
        "fig:errors": "Fig. 15",
    },
    "Supplement S1, the classical bound": {
        "apd:classical-bound-proof": "",
        "thm:classical-bound": "Theorem 1",
    },
    "Supplement S2, the symplectic maps": {
        "apd:symplectic-relation": "",
        "prop:boundary": "Theorem 2",
        "prop:interior": "Theorem 3",
    },
    "Supplement S3, the lower bound": {"apd:lower-bound-expression": ""},
    "Supplement S4, the upper bound": {
        "apd:upper-bound-expression": "",
        "eqA:trace-integral": "Eq. (S28)",
        "eq:integrated-si-si": "Eq. (S29)",
        "eq:upper-bound-angle-integral": "Eq. (S33)",
    },
    "Supplement S5, separable bounds": {"apd:separable-bound": ""},
    "Supplement S6, finite precision": {
        "apd:finitestats": "",
        "thm:finitestats": "Theorem 5",
        "eq:bin-epsilon": "Eq. (S42)",
    },
    "Supplement S7, the upper bound for more angles": {
        "apd:upper-bound-general": "",
        "eq:upper-bound-general-angle-integral": "Eq. (S47)",
    },
    "Supplement S8, peaks for more angles": {
        "apd:spin-argument-convergence": "",
        "fig:K5-parameter": "Fig. S1",
        "fig:K5-initial-point": "Fig. S2",
    },
}

NAMES = {label: name for labels in _SECTIONS.values() for label, name in labels.items()}
PLACES = {
    label: f"{section}: {name}" if name else section
    for section, labels in _SECTIONS.items()
    for label, name in labels.items()
}


def position(label: str) -> int:
    """For sorting in the paper's order. An unknown label comes last."""
    return list(PLACES).index(label) if label in PLACES else len(PLACES)
