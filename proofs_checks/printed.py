"""Every decimal constant that the paper prints, once. Claims compare with them, and no more."""

# Eq. previous: the bounds known before the paper.
PREVIOUS_LOWER_BOUND = "0.708741"
PREVIOUS_UPPER_BOUND = "0.822607"

# sec:improved-rigorous-bounds
LOWER_BOUND = "0.709364"
UPPER_BOUND = "0.730822"

# Wedge integrals of Wigner functions, and secmore for the negative part of one wedge.
SINGLE_WEDGE = "0.655940"
SINGLE_WEDGE_NEGATIVITY = "0.155940"
DOUBLE_WEDGE = "0.736824"
TRIPLE_WEDGE_FROM_SINGLE = "0.967820"
TRIPLE_WEDGE_LOWER_BOUND = "0.628092"
TRIPLE_WEDGE_UPPER_BOUND = "0.692464"

# The conjectured bounds (the lower one is LOWER_BOUND), and three fits with their standard errors.
CONJECTURED_UPPER_BOUND = "0.709511"
FIT_OF_INTEGER_SPINS = "0.7093641760(2)"
FIT_OF_HALF_INTEGER_SPINS = "0.709364176(4)"
FIT_OF_LOWER_BOUNDS = "0.70936417601(5)"

# fig:Wigner_Resonant
SPIN_THREE_SCORE = "0.698"

# apd:score-gradient: 1/λ_j = 1 + scale/(j − shift), and how far it misses a peak.
INTEGER_PEAK_SCALE = "0.533051"
INTEGER_PEAK_SHIFT = "0.213570"
HALF_INTEGER_PEAK_SCALE = "0.554086"
HALF_INTEGER_PEAK_SHIFT = "0.197425"
PEAK_DISCREPANCY = "0.004"

# secentg
CHI_FOUR_SCORE = "0.669"
PSI_FOUR_ORIGINAL_SCORE = "0.6"
PSI_FOUR_MODIFIED_SCORE = "0.67"
