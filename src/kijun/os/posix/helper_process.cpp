#include "kijun/os/helper_process.h"

#include <malloc.h>
#include <sys/time.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>

namespace kijun {

void prepare_helper_process(int status_when_out_of_time) {
    static const int status = status_when_out_of_time;
    std::signal(SIGPROF, [](int) { std::_Exit(status); });
    // Without these, each page's memory goes back to the system and is faulted in again.
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
}

void grant_time(std::chrono::microseconds more, std::chrono::microseconds most) {
    using std::chrono::microseconds;
    using std::chrono::seconds;
    itimerval timer{};
    getitimer(ITIMER_PROF, &timer);
    const microseconds left = std::min(
        seconds(timer.it_value.tv_sec) + microseconds(timer.it_value.tv_usec) + more, most);
    timer.it_value = {left / seconds(1), (left % seconds(1)).count()};
    setitimer(ITIMER_PROF, &timer, nullptr);
}

const char* character_maps_folder() {
    return nullptr;
}

std::size_t heap_bytes() {
    const struct mallinfo2 heap = mallinfo2();
    return heap.arena + heap.hblkhd;
}

} // namespace kijun
