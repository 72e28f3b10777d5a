import subprocess
import sys

import pytest

# In a process of its own: other tests leave threads running, and then no worker is started.
OPENING = """
import os
from sadzobnik_site import parallel
from sadzobnik_site.errors import CommandError
jobs = range(parallel.DONE_ALONE + 300)
"""

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="workers are forked only on Linux")


def run(code):
    opening = OPENING + "os.sched_getaffinity = lambda pid: {0, 1}\n"
    return subprocess.run([sys.executable, "-c", opening + code], capture_output=True, text=True)


def test_workers_do_the_later_jobs_and_results_keep_their_order():
    ran = run(
        "done = parallel.mapped(lambda n: (n, os.getpid()), jobs)\n"
        "print([n for n, _ in done] == list(jobs), done[0][1] == os.getpid() != done[-1][1])"
    )

    assert ran.stdout == "True True\n"


@pytest.mark.parametrize(
    ("failure", "said"), [("raise CommandError('no room')", "no room"), ("os._exit(9)", "was stopped")]
)
def test_a_failure_in_a_worker_is_reported(failure, said):
    ran = run(f"def job(n):\n  if n == jobs[-1]: {failure}\nparallel.mapped(job, jobs)")

    assert "CommandError" in ran.stderr.splitlines()[-1]
    assert said in ran.stderr.splitlines()[-1]
