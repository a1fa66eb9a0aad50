"""One MPI rank. It starts a Node worker, which knows the problem, and serves that worker's requests with PETSc.

Usage: rank.py NODE WORKER JOB [PETSc options]. Every request but `rows`, `memory`, `finish` and `fail` is collective.
"""

import ctypes
import json
import os
import resource
import signal
import struct
import subprocess
import sys

import petsc4py

petsc4py.init([sys.argv[0], *sys.argv[4:]])

import numpy as np
from petsc4py import PETSc

from system import System

WORLD = PETSc.COMM_WORLD
PR_SET_PDEATHSIG = 1


class Worker:
    """A message is a JSON header and then arrays of doubles or integers. Each part follows its length in bytes."""

    def __init__(self, node, script, job):
        command = [node, "--expose-gc", script, job, str(WORLD.rank), str(WORLD.size)]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, preexec_fn=die_with_parent)

    def receive(self):
        header = json.loads(self._part())
        return header, [np.frombuffer(self._part(), kind) for kind in header.pop("arrays")]

    def send(self, value, vector=()):
        for part in (json.dumps(value).encode(), np.asarray(vector, "f8").tobytes()):
            self.process.stdin.write(struct.pack("=d", len(part)))
            self.process.stdin.write(part)
        self.process.stdin.flush()

    def _part(self):
        return self._read(int(struct.unpack("=d", self._read(8))[0]))

    def _read(self, count):
        data = self.process.stdout.read(count)
        if len(data) < count:
            raise EOFError
        return data


def die_with_parent():
    """A worker that is busy assembling would not notice that its pipe has closed."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)


def share(own, wanted=None):
    """The entries `wanted`, or all, of the vector made of every rank's `own`."""
    whole = PETSc.Vec().createMPI((len(own), None), comm=WORLD)
    whole.array[:] = own
    wanted = np.arange(whole.size) if wanted is None else wanted
    part = PETSc.Vec().createSeq(len(wanted), comm=PETSc.COMM_SELF)
    indices = PETSc.IS().createGeneral(wanted.astype(PETSc.IntType), comm=PETSc.COMM_SELF)
    scatter = PETSc.Scatter().create(whole, indices, part, None)
    scatter.scatter(whole, part)
    values = part.array.copy()
    for item in (scatter, indices, part, whole):
        item.destroy()
    return values


def gather(value):
    """Every rank's value, on every rank."""
    own = np.frombuffer(json.dumps(value).encode() + b"\n", "u1")
    return [json.loads(line) for line in share(own).astype("u1").tobytes().splitlines()]


def memory():
    """The resident bytes of this process. Where the present figure is not to be had, the peak stands for it."""
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    if sys.platform != "linux":
        return {"now": peak, "peak": peak}
    with open("/proc/self/statm") as pages:
        return {"now": int(pages.read().split()[1]) * resource.getpagesize(), "peak": peak}


def announce(outcome):
    print("\n@jumpgrid", json.dumps(outcome), flush=True)


def serve(worker):
    """Returns nothing once the work is done, and otherwise the failure."""
    system = System()
    while True:
        request, arrays = worker.receive()
        name = request.pop("name")
        if name == "rows":
            system.add_rows(*arrays, **request)
        elif name == "prepare":
            system.prepare(**request)
        elif name == "solve":
            worker.send(*system.solve(*arrays))
        elif name == "release":
            system.release()
        elif name == "share":
            worker.send(None, share(*arrays))
        elif name == "gather":
            worker.send(gather(request["value"]))
        elif name == "memory":
            worker.send(memory())
        elif name == "fail":
            return request
        elif name == "finish":
            if WORLD.rank == 0:
                announce(request)
            return None


def main():
    worker = Worker(*sys.argv[1:4])
    try:
        failure = serve(worker)
    except (EOFError, BrokenPipeError):
        status = worker.process.wait()
        cause = signal.Signals(-status).name if status < 0 else f"status {status}"
        failure = {"failure": "limit", "reason": f"the worker of rank {WORLD.rank} died ({cause}); it may lack memory"}
    except (PETSc.Error, MemoryError) as error:
        detail = [line for line in str(error).splitlines() if "() at " not in line]
        failure = {"failure": "limit", "reason": f"PETSc failed on rank {WORLD.rank}: {' '.join(detail)[:1000] or 'no memory'}"}
    if failure:
        announce(failure)
        worker.process.kill()
    worker.process.wait()
    if failure:
        # The other ranks may be waiting for this one, so MPI cannot be finalised.
        os._exit(1)


main()
