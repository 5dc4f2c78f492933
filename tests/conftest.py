def pytest_make_parametrize_id(val, argname):
    """Names a bytes parameter by its argument, since parallel workers must agree on test names.

    Its content may differ between them: gzip, for one, stamps the time into what it packs.
    """
    return argname if isinstance(val, bytes) else None
