"""From a model to a proved result. The `driver` has the loop that every solve goes through."""
