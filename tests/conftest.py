import signal


def pytest_configure():
    """A shell starts a background job with SIGINT ignored, and the tests of Ctrl-C need it."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_make_parametrize_id(val, argname):
    """Names a bytes parameter by its argument, since parallel workers must agree on test names.

    Its content may differ between them: gzip, for one, stamps the time into what it packs.
    """
    return argname if isinstance(val, bytes) else None
