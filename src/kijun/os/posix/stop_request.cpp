#include "kijun/os/stop_request.h"

#include <csignal>

namespace kijun {
namespace {

sigset_t stop_signals() {
    sigset_t signals{};
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    return signals;
}

} // namespace

void hold_stop_requests() {
    const sigset_t signals = stop_signals();
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
}

void wait_for_stop_request() {
    const sigset_t signals = stop_signals();
    int taken = 0;
    sigwait(&signals, &taken);
    pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
}

} // namespace kijun
