"""Times automata-lib on the languages of engine.js."""

import statistics
import time
from collections.abc import Callable

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA


def nth_from_end(n: int) -> NFA:
    moves = {i: {"a": {i + 1}, "b": {i + 1}} for i in range(n)} | {0: {"a": {0, 1}, "b": {0}}, n: {}}
    return NFA(states=set(moves), input_symbols={"a", "b"}, transitions=moves, initial_state=0, final_states={n})


def report(name: str, work: Callable[[], object]) -> None:
    times = []
    for _ in range(5):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    print(f"{'automata-lib: ' + name:<64}{statistics.median(times):9.1f} ms")


nfa = nth_from_end(14)
dfa, twin = (DFA.from_nfa(nfa, minify=False) for _ in range(2))
report("subset, 16384 states", lambda: DFA.from_nfa(nfa, minify=False))
report("minimise, 16384 states", dfa.minify)
report("equivalence, 16384 states", lambda: dfa == twin)
