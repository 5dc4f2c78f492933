"""From a model to a proved result: `strategy` decides, `tries` work, and the `judge` grades."""
