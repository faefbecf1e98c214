#include "kijun/os/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <ctime>
#include <string>
#include <system_error>

namespace kijun {

struct SocketEnd {
    SocketEnd() = default;
    SocketEnd(const SocketEnd&) = delete;
    SocketEnd& operator=(const SocketEnd&) = delete;
    ~SocketEnd() {
        if (number >= 0) {
            close(number);
        }
    }

    int number = -1;
};

namespace {

/// The child's descriptor whose other end this process holds open and never writes to.
constexpr int child_lifeline = 3;

/// Sockets, because a write to a pipe whose reader has ended would raise SIGPIPE here.
void connect_ends(SocketEnd& ours, SocketEnd& theirs) {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    ours.number = ends[0];
    SocketEnd first;
    first.number = ends[1];
    // Above the numbers that it is about to be given, which may be free in this process.
    theirs.number = fcntl(first.number, F_DUPFD_CLOEXEC, child_lifeline + 1);
    if (theirs.number < 0) {
        throw std::system_error(errno, std::generic_category());
    }
}

pid_t spawn_child(std::string program, const SocketEnd& channel, const SocketEnd& lifeline) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, channel.number, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, channel.number, STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, lifeline.number, child_lifeline);
    // It must not hold open a connection of the server, nor ignore the signal that ends it.
    posix_spawn_file_actions_addclosefrom_np(&actions, child_lifeline + 1);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigaddset(&signals, SIGIO);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    const std::array<char*, 2> arguments{program.data(), nullptr};
    pid_t pid = 0;
    const int code =
        posix_spawn(&pid, program.c_str(), &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (code != 0) {
        throw std::system_error(code, std::generic_category());
    }
    return pid;
}

/// Calls `step(done)` until `size` bytes have gone through it.
template <typename Step>
bool transfer_all(std::size_t size, Step step) {
    for (std::size_t done = 0; done < size;) {
        const ssize_t count = step(done);
        if (count > 0) {
            done += static_cast<std::size_t>(count);
        } else if (count == 0 || errno != EINTR) {
            return false;
        }
    }
    return true;
}

} // namespace

struct ChildProcess::State {
    SocketEnd channel;
    SocketEnd lifeline;
    pid_t pid = 0;
};

ChildProcess::ChildProcess(const std::filesystem::path& program, std::size_t most_memory)
    : state_(std::make_unique<State>()) {
    SocketEnd channel;
    SocketEnd lifeline;
    connect_ends(state_->channel, channel);
    connect_ends(state_->lifeline, lifeline);
    // Room for some answers, so that the child works on while they are used.
    constexpr int room = 1 << 20;
    setsockopt(channel.number, SOL_SOCKET, SO_SNDBUF, &room, sizeof room);
    state_->pid = spawn_child(program.string(), channel, lifeline);

    // All this holds before the child has been sent anything. When our end of the lifeline closes,
    // SIGIO ends it.
    fcntl(lifeline.number, F_SETOWN, state_->pid);
    fcntl(lifeline.number, F_SETFL, O_ASYNC);
    rlimit memory{};
    getrlimit(RLIMIT_AS, &memory);
    memory.rlim_cur = std::min<rlim_t>(memory.rlim_cur, most_memory);
    prlimit(state_->pid, RLIMIT_AS, &memory, nullptr);
    const rlimit no_core{};
    prlimit(state_->pid, RLIMIT_CORE, &no_core, nullptr);
}

ChildProcess::~ChildProcess() {
    if (is_running()) {
        kill(state_->pid, SIGKILL);
        wait();
    }
}

bool ChildProcess::send(const void* bytes, std::size_t size) const {
    return transfer_all(size, [&](std::size_t done) {
        return ::send(state_->channel.number, static_cast<const char*>(bytes) + done, size - done,
                      MSG_NOSIGNAL);
    });
}

bool ChildProcess::receive(void* bytes, std::size_t size) const {
    return transfer_all(size, [&](std::size_t done) {
        return recv(state_->channel.number, static_cast<char*>(bytes) + done, size - done, 0);
    });
}

/// False too in a process that has only inherited the child by a fork.
bool ChildProcess::is_running() {
    if (state_->pid > 0 && waitpid(state_->pid, nullptr, WNOHANG) != 0) {
        state_->pid = 0;
    }
    return state_->pid > 0;
}

std::optional<int> ChildProcess::wait() {
    int status = -1;
    while (state_->pid > 0 && waitpid(state_->pid, &status, 0) < 0 && errno == EINTR) {
    }
    state_->pid = 0;
    return WIFEXITED(status) ? std::optional(WEXITSTATUS(status)) : std::nullopt;
}

std::filesystem::path own_program_folder() {
    std::error_code unknown;
    return std::filesystem::read_symlink("/proc/self/exe", unknown).parent_path();
}

std::filesystem::path program_file_name(std::string_view program) {
    return program;
}

double thread_seconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

} // namespace kijun
