#include "kijun/os/helper_process.h"

#include "kijun/os/windows/win32.h"

#include <fcntl.h>
#include <io.h>
#include <psapi.h>

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <thread>

namespace kijun {
namespace {

using std::chrono::microseconds;

std::atomic<microseconds> deadline = microseconds::max();

microseconds time_used() {
    FILETIME unused{};
    FILETIME system{};
    FILETIME user{};
    GetProcessTimes(GetCurrentProcess(), &unused, &unused, &system, &user);
    return microseconds((win32::ticks_of(system) + win32::ticks_of(user)) / 10);
}

} // namespace

void prepare_helper_process(int status_when_out_of_time) {
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
    // A job's limit on time cannot be renewed from inside it, so a thread watches the clock.
    std::thread([status_when_out_of_time] {
        while (time_used() < deadline.load()) {
            Sleep(100);
        }
        TerminateProcess(GetCurrentProcess(), status_when_out_of_time);
    }).detach();
}

void grant_time(microseconds more, microseconds most) {
    const microseconds now = time_used();
    deadline = std::min(deadline.load(), now + most - more) + more;
}

// A child starts in its program's folder. poppler has no room for that folder's whole name.
const char* character_maps_folder() {
    return "share/poppler";
}

std::size_t heap_bytes() {
    PROCESS_MEMORY_COUNTERS memory{};
    GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory);
    return memory.PagefileUsage;
}

} // namespace kijun

// poppler makes each path absolute in 256 bytes, which a deep Japanese folder exceeds. The linker
// sends that call here, and the path stays relative.
extern "C" {
decltype(&GetFullPathNameA) __wrap___imp_GetFullPathNameA = [](LPCSTR path, DWORD room, LPSTR whole,
                                                               LPSTR*) {
    return static_cast<DWORD>(std::snprintf(whole, room, "%s", path));
};
}
