// The other end of a ChildProcess: what kijun-pdf needs of the system. Its memory is limited by
// kijun, which starts it; its time it limits itself, since only it knows when a page begins.
#pragma once

#include <chrono>
#include <cstddef>

namespace kijun {

/// Call it first. The standard input and output then carry bytes unchanged.
void prepare_helper_process(int status_when_out_of_time);

/// Adds to the processor time that is left, of which there is never more than `most`. When it runs
/// out, the program exits.
void grant_time(std::chrono::microseconds more, std::chrono::microseconds most);

/// Where poppler's character maps are; null if that is where poppler was built to look.
const char* character_maps_folder();

/// The bytes that the allocator holds, whether in use or not.
std::size_t heap_bytes();

} // namespace kijun
