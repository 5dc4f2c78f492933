import signal

from tests.optional import skip_summary


def pytest_configure():
    """A shell starts a background job with SIGINT ignored, and the tests of Ctrl-C need it."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_make_parametrize_id(val, argname):
    """Names a bytes parameter by its argument, since parallel workers must agree on test names.

    Its content may differ between them: gzip, for one, stamps the time into what it packs.
    """
    return argname if isinstance(val, bytes) else None


def pytest_unconfigure(config):
    """Ends the run with one line on all that was skipped. `pytest -rs` lists the tests."""
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if (
        reporter
        and not hasattr(config, "workerinput")
        and (skipped := reporter.stats.get("skipped"))
    ):
        reporter.write_line(skip_summary(report.longrepr[2] for report in skipped))
