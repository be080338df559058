import pytest

from workbench import Server, User


@pytest.fixture(scope="session")
def server():
    with Server() as running:
        yield running


@pytest.fixture
def user(browser, server):
    with User(browser, server) as opened:
        yield opened
