import subprocess
import sys
import textwrap

import pytest


@pytest.fixture
def fresh():
    """Runs a program in a new interpreter, and returns what it prints."""

    def run(program, *arguments):
        command = [sys.executable, "-c", "import sylvan\n" + textwrap.dedent(program), *map(str, arguments)]
        return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, timeout=300).stdout.strip()

    return run
