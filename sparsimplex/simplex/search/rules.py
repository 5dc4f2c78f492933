"""The pricing rules, by number, and what the primal and the dual Devex have in common."""

STEEPEST_EDGE, DEVEX, DANTZIG, PARTIAL, BLAND, AUTOMATIC = range(6)

RULE_BY_NAME = {
    "steepest-edge": STEEPEST_EDGE,
    "devex": DEVEX,
    "dantzig": DANTZIG,
    "partial": PARTIAL,
    "bland": BLAND,
    "auto": AUTOMATIC,
}

# Devex starts a new reference frame when a squared weight is this many times the true one.
DEVEX_DRIFT = 9.0
