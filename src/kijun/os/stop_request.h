// Ctrl-C, or the system's request to end, as something that a program can wait for. A server can
// then finish what it has begun.
#pragma once

namespace kijun {

/// From now on a request to stop is kept for wait_for_stop_request(). Call it before any thread is
/// started.
void hold_stop_requests();

/// A second request then ends the program at once, as usual.
void wait_for_stop_request();

} // namespace kijun
