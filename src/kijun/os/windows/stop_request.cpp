#include "kijun/os/stop_request.h"

#include "kijun/os/windows/win32.h"

namespace kijun {
namespace {

HANDLE stop_event() {
    static const HANDLE event = CreateEventW(nullptr, TRUE, FALSE, nullptr);
    return event;
}

BOOL WINAPI take_stop_request(DWORD kind) {
    if (WaitForSingleObject(stop_event(), 0) == WAIT_OBJECT_0) {
        return FALSE;
    }
    SetEvent(stop_event());
    if (kind != CTRL_C_EVENT && kind != CTRL_BREAK_EVENT) {
        // The window is closing. Windows ends the process when this returns, or in five seconds.
        Sleep(INFINITE);
    }
    return TRUE;
}

} // namespace

void hold_stop_requests() {
    SetConsoleCtrlHandler(take_stop_request, TRUE);
}

void wait_for_stop_request() {
    WaitForSingleObject(stop_event(), INFINITE);
}

} // namespace kijun
