import pytest

from tests.browser.runtime.hosting import Host


@pytest.fixture
def host(serve, built_site):
    host = Host(serve, built_site)
    yield host
    host.go_on.set()


@pytest.fixture
def failed_loads(problems):
    """Lets pass what a browser logs of a request that failed. Any other error still fails the test."""
    problems.allow("Failed to load", "Failed to fetch", "net::ERR_", "stream end", "Error in input stream")
