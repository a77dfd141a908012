"""The paper's figures, computed again from their captions, and two more."""
