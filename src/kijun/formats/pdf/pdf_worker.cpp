#include "kijun/formats/pdf/pdf_worker.h"

#include "kijun/base/error.h"
#include "kijun/base/system_cause.h"
#include "kijun/formats/pdf/pdf_marks.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <filesystem>

namespace kijun {
namespace {

[[noreturn]] void fail_to_run(int code) {
    throw Error(Phrase("formats.pdf.cannot_run", {{"cause", system_cause(code)}}));
}

/// Beside this program in a build tree, or where it is installed.
std::string find_pdf_program(const std::string& name) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const fs::path here = fs::read_symlink("/proc/self/exe", ignored).parent_path();
    for (const fs::path& folder : {here, here / KIJUN_LIBEXEC_FROM_BIN, fs::path(KIJUN_LIBEXEC)}) {
        if (folder.is_absolute() && fs::exists(folder / "kijun-pdf", ignored)) {
            return folder / "kijun-pdf";
        }
    }
    throw InputError({name}, Phrase("formats.pdf.no_program", {{"folder", KIJUN_LIBEXEC}}));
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

PdfWorker::Descriptor::~Descriptor() {
    if (number >= 0) {
        close(number);
    }
}

/// Sockets, because a write to a pipe whose reader has ended would raise SIGPIPE here.
void PdfWorker::connect(Descriptor& ours, Descriptor& theirs) {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        fail_to_run(errno);
    }
    ours.number = ends[0];
    Descriptor first;
    first.number = ends[1];
    // Above the numbers that it is about to be given, which may be free in this process.
    theirs.number = fcntl(first.number, F_DUPFD_CLOEXEC, pdf_lifeline + 1);
    if (theirs.number < 0) {
        fail_to_run(errno);
    }
}

PdfWorker::PdfWorker(const std::string& name) {
    std::string program = find_pdf_program(name);
    Descriptor channel;
    Descriptor lifeline;
    connect(channel_, channel);
    connect(lifeline_, lifeline);
    // Room for some pages, so that it need not wait while another's are read.
    constexpr int room = 1 << 20;
    setsockopt(channel.number, SOL_SOCKET, SO_SNDBUF, &room, sizeof room);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, channel.number, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, channel.number, STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, lifeline.number, pdf_lifeline);
    // It must not hold open a connection of the server, nor ignore the signals that end it.
    posix_spawn_file_actions_addclosefrom_np(&actions, pdf_lifeline + 1);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigaddset(&signals, SIGPROF);
    sigaddset(&signals, SIGIO);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    const std::array<char*, 2> arguments{program.data(), nullptr};
    const int code =
        posix_spawn(&pid_, program.c_str(), &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (code != 0) {
        fail_to_run(code);
    }
}

PdfWorker::~PdfWorker() {
    if (is_running()) {
        kill(pid_, SIGKILL);
        wait();
    }
}

bool PdfWorker::send(const void* bytes, std::size_t size) const {
    return transfer_all(size, [&](std::size_t done) {
        return ::send(channel_.number, static_cast<const char*>(bytes) + done, size - done,
                      MSG_NOSIGNAL);
    });
}

bool PdfWorker::receive(void* bytes, std::size_t size) const {
    return transfer_all(size, [&](std::size_t done) {
        return recv(channel_.number, static_cast<char*>(bytes) + done, size - done, 0);
    });
}

bool PdfWorker::is_running() {
    if (pid_ > 0 && waitpid(pid_, nullptr, WNOHANG) != 0) {
        pid_ = 0;
    }
    return pid_ > 0;
}

int PdfWorker::wait() {
    int status = -1;
    while (pid_ > 0 && waitpid(pid_, &status, 0) < 0 && errno == EINTR) {
    }
    pid_ = 0;
    return status;
}

} // namespace kijun
