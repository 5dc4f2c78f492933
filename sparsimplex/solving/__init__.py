"""From a model to a proved result: `strategy` decides, `route` works, `pipeline` judges."""
