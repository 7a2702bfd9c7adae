"""Times odis on some .cxt files, and prints the number of implications and the seconds."""

import sys
import time

import odis


def main(paths: list[str]) -> None:
    contexts: list[odis.FormalContext] = [odis.FormalContext.from_file(path) for path in paths]
    start: float = time.perf_counter()
    count: int = sum(len(context.canonical_basis_optimised()) for context in contexts)
    print(count, time.perf_counter() - start)


if __name__ == "__main__":
    main(sys.argv[1:])
