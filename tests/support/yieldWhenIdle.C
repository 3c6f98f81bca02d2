// SPDX-License-Identifier: GPL-3.0-or-later

// For LD_PRELOAD. The tests run more ranks than cores, and an MPICH rank that
// waits never gives up its core, so each message takes a whole time slice. This
// does for MPICH over UCX what mpi_yield_when_idle does for Open MPI.

#include <dlfcn.h>
#include <sched.h>

extern "C" unsigned ucp_worker_progress(void* worker)
{
    static const auto progress = reinterpret_cast<unsigned (*)(void*)>(
        dlsym(RTLD_NEXT, "ucp_worker_progress"));

    const unsigned events = progress(worker);
    if (events == 0)
    {
        sched_yield();
    }
    return events;
}
