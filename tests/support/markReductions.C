// SPDX-License-Identifier: GPL-3.0-or-later

// For LD_PRELOAD. Prints an @ in the log for each global reduction.

#include <cstdio>
#include <dlfcn.h>

// Open MPI's handles are pointers and MPICH's are integers. Either is passed in
// a register, so this needs no header of MPI.
extern "C" int MPI_Allreduce(
    const void* in, void* out, int count, void* type, void* op, void* ranks)
{
    static const auto reduce = reinterpret_cast<decltype(&MPI_Allreduce)>(
        dlsym(RTLD_NEXT, "MPI_Allreduce"));

    std::putchar('@');
    return reduce(in, out, count, type, op, ranks);
}
