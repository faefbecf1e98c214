#include "kijun/os/process.h"

#include "kijun/os/windows/win32.h"

#include <algorithm>
#include <array>
#include <vector>

namespace kijun {
namespace {

void require(BOOL has_worked) {
    if (has_worked == 0) {
        win32::throw_last_error();
    }
}

struct Pipe {
    win32::Handle reader;
    win32::Handle writer;
};

Pipe make_pipe() {
    // Room for some answers, so that the child works on while they are used.
    constexpr DWORD room = 1 << 20;
    HANDLE reader = nullptr;
    HANDLE writer = nullptr;
    require(CreatePipe(&reader, &writer, nullptr, room));
    return {win32::own(reader), win32::own(writer)};
}

/// Its processes end when its handle is closed, which Windows does however this process ends.
win32::Handle make_job(std::size_t most_memory) {
    win32::Handle job = win32::own(CreateJobObjectW(nullptr, nullptr));
    require(job != nullptr);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                              JOB_OBJECT_LIMIT_PROCESS_MEMORY |
                                              JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    limits.ProcessMemoryLimit = most_memory;
    require(SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits,
                                    sizeof limits));
    return job;
}

/// The child inherits these two handles and no others, not those of a child that another thread is
/// starting.
win32::Handle start_program(const std::filesystem::path& program, std::array<HANDLE, 2> streams) {
    for (HANDLE stream : streams) {
        require(SetHandleInformation(stream, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT));
    }
    SIZE_T size = 0;
    InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
    std::vector<std::byte> room(size);
    STARTUPINFOEXW start{.StartupInfo = {.cb = sizeof start,
                                         .dwFlags = STARTF_USESTDHANDLES,
                                         .hStdInput = streams[0],
                                         .hStdOutput = streams[1]},
                         .lpAttributeList =
                             reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(room.data())};
    require(InitializeProcThreadAttributeList(start.lpAttributeList, 1, 0, &size));
    require(UpdateProcThreadAttribute(start.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                      streams.data(), sizeof streams, nullptr, nullptr));
    PROCESS_INFORMATION child{};
    require(CreateProcessW(program.c_str(), nullptr, nullptr, nullptr, TRUE,
                           EXTENDED_STARTUPINFO_PRESENT | DETACHED_PROCESS, nullptr,
                           program.parent_path().c_str(), &start.StartupInfo, &child));
    DeleteProcThreadAttributeList(start.lpAttributeList);
    CloseHandle(child.hThread);
    return win32::own(child.hProcess);
}

/// Calls ReadFile or WriteFile until `size` bytes have gone through it.
template <typename Byte, typename Step>
bool transfer_all(Step step, const win32::Handle& pipe, Byte* bytes, std::size_t size) {
    for (DWORD count = 0; size > 0; bytes += count, size -= count) {
        const auto part = static_cast<DWORD>(std::min<std::size_t>(size, 1 << 20));
        if (step(pipe.get(), bytes, part, &count, nullptr) == 0) {
            return false;
        }
    }
    return true;
}

} // namespace

struct ChildProcess::State {
    win32::Handle job;
    win32::Handle process;
    win32::Handle input;
    win32::Handle output;
};

ChildProcess::ChildProcess(const std::filesystem::path& program, std::size_t most_memory) {
    Pipe input = make_pipe();
    Pipe output = make_pipe();
    state_ = std::make_unique<State>(
        make_job(most_memory), start_program(program, {input.reader.get(), output.writer.get()}),
        std::move(input.writer), std::move(output.reader));
    // Until now the child only waits for input, and would end with its pipe.
    require(AssignProcessToJobObject(state_->job.get(), state_->process.get()));
}

ChildProcess::~ChildProcess() = default;

bool ChildProcess::send(const void* bytes, std::size_t size) const {
    return transfer_all(WriteFile, state_->input, static_cast<const char*>(bytes), size);
}

bool ChildProcess::receive(void* bytes, std::size_t size) const {
    return transfer_all(ReadFile, state_->output, static_cast<char*>(bytes), size);
}

bool ChildProcess::is_running() {
    return WaitForSingleObject(state_->process.get(), 0) == WAIT_TIMEOUT;
}

std::optional<int> ChildProcess::wait() {
    WaitForSingleObject(state_->process.get(), INFINITE);
    DWORD status = 0;
    // A crash leaves the code of its exception, which is far above any status.
    return GetExitCodeProcess(state_->process.get(), &status) != 0 && status < 256
               ? std::optional(static_cast<int>(status))
               : std::nullopt;
}

std::filesystem::path own_program_folder() {
    std::wstring name(UNICODE_STRING_MAX_CHARS, L'\0');
    name.resize(GetModuleFileNameW(nullptr, name.data(), static_cast<DWORD>(name.size())));
    return std::filesystem::path(name).parent_path();
}

std::filesystem::path program_file_name(std::string_view program) {
    return std::string(program) + ".exe";
}

double thread_seconds() {
    FILETIME unused{};
    FILETIME system{};
    FILETIME user{};
    GetThreadTimes(GetCurrentThread(), &unused, &unused, &system, &user);
    return static_cast<double>(win32::ticks_of(system) + win32::ticks_of(user)) / 1e7;
}

} // namespace kijun
