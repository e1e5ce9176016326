"""The `tvar` command, which is the same program that `cargo install` builds."""

import signal
import sys

from tvar._native import _run_program


def main() -> int:
    # Python's own handler would wait for the native code to return, so Ctrl+C would not end it.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _run_program(["tvar", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
