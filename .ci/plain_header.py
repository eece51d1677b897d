#!/usr/bin/env python3
"""Usage: plain_header.py LIBRARY

Checks that cffi reads sylvan_plain.h as it is, that it declares every function of the library,
and that a program can run on those declarations.
"""

import subprocess
import sys
from pathlib import Path

from cffi import FFI  # type: ignore[import-untyped]

library = Path(sys.argv[1]).resolve()
ffi = FFI()
ffi.cdef((Path(__file__).parent.parent / "include/sylvan_plain.h").read_text())
lib = ffi.dlopen(str(library))

symbols = subprocess.check_output(["nm", "-DP", "--defined-only", library], text=True)
functions = {name for name, kind, *_ in map(str.split, symbols.splitlines()) if kind == "T"}
# These are only for object files that were compiled against Sylvan's own headers.
functions = {name for name in functions if not name.endswith(("_CALL", "_WRAP")) and name != "gcd"}
if missing := functions - set(dir(lib)):
    sys.exit(f"sylvan_plain.h lacks {', '.join(sorted(missing))}")

lib.lace_start(2, 0)
lib.sylvan_init_package()
domain = lib.sylvan_ref(lib.sylvan_set_fromarray([0, 1, 2], 3))
cube = lib.sylvan_ref(lib.sylvan_cube(domain, [1, 2, 0]))
solutions = []
collect = ffi.callback("enum_cb", lambda *arguments: solutions.append(ffi.unpack(*arguments[-2:])))
lib.sylvan_enum(cube, domain, collect, ffi.NULL)
lib.sylvan_quit()
lib.lace_stop()
if sorted(solutions) != [[1, 0, 0], [1, 1, 0]]:
    sys.exit(f"wrong solutions: {solutions}")
print(f"cffi reads all {len(functions)} functions")
