#include "kijun/formats/pdf/pdf_process.h"

#include "kijun/formats/limits.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

namespace kijun {
namespace {

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

[[noreturn]] void fail(int code) {
    throw Error("cannot run kijun-pdf: " + std::generic_category().message(code));
}

File adopt(int descriptor, const char* mode) {
    File file(descriptor < 0 ? nullptr : fdopen(descriptor, mode), std::fclose);
    if (!file) {
        fail(errno);
    }
    return file;
}

/// Beside this program in a build tree, or where it is installed.
std::string find_program(const std::string& name) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const fs::path here = fs::read_symlink("/proc/self/exe", ignored).parent_path();
    for (const fs::path& folder : {here, here / KIJUN_LIBEXEC_FROM_BIN, fs::path(KIJUN_LIBEXEC)}) {
        if (folder.is_absolute() && fs::exists(folder / "kijun-pdf", ignored)) {
            return folder / "kijun-pdf";
        }
    }
    throw InputError({name}, "reading a PDF takes the program kijun-pdf, which is neither beside "
                             "this one nor in " KIJUN_LIBEXEC);
}

/// Never outlives its owner, even when a page is refused half-way through the file.
class Child {
public:
    Child(std::string program, std::FILE* input, std::FILE* output) {
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO);
        posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO);
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
        const std::array<char*, 2> arguments{program.data(), nullptr};
        const int code =
            posix_spawn(&pid_, program.c_str(), &actions, nullptr, arguments.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        if (code != 0) {
            fail(code);
        }
    }

    ~Child() {
        if (pid_ > 0) {
            kill(pid_, SIGKILL);
            wait();
        }
    }

    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    int wait() {
        int status = -1;
        while (waitpid(pid_, &status, 0) < 0 && errno == EINTR) {
        }
        pid_ = 0;
        return status;
    }

private:
    pid_t pid_ = 0;
};

template <typename Item>
bool read_items(std::FILE* file, std::vector<Item>& items, std::size_t count) {
    items.resize(std::min(count, limits::pdf_page_marks.most));
    return count == 0 || std::fread(items.data(), sizeof(Item), items.size(), file) == count;
}

void check_status(int status, const std::string& name, int pages_read) {
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF) {
        limits::pdf_page_seconds.refuse({name});
    }
    switch (WIFEXITED(status) ? static_cast<PdfStatus>(WEXITSTATUS(status)) : PdfStatus::damaged) {
    case PdfStatus::done:
        return;
    case PdfStatus::encrypted:
        throw InputError({name}, "the PDF is protected by a password");
    case PdfStatus::lacks_cmaps:
        throw InputError({name}, "the PDF's fonts need the package poppler-data: install it");
    case PdfStatus::too_many_pages:
        limits::pdf_pages.refuse({name});
    case PdfStatus::too_many_marks:
        limits::pdf_page_marks.refuse({name});
    case PdfStatus::out_of_memory:
        limits::pdf_memory.refuse({name});
    case PdfStatus::damaged:
        throw InputError({name}, pages_read == 0 ? "the PDF is damaged"
                                                 : "the PDF is damaged after page " +
                                                       std::to_string(pages_read));
    }
    throw InputError({name}, "kijun-pdf failed with status " + std::to_string(WEXITSTATUS(status)));
}

} // namespace

void for_each_pdf_page(std::string_view bytes, const std::string& name,
                       const std::function<void(const PdfPage&)>& visit) {
    const std::string program = find_program(name);
    // A file in memory, because poppler seeks, and the PDF may come from a zip or the database.
    const File input = adopt(memfd_create("kijun-pdf", MFD_CLOEXEC), "w");
    std::array<int, 2> ends{};
    if (std::fwrite(bytes.data(), 1, bytes.size(), input.get()) != bytes.size() ||
        std::fflush(input.get()) != 0 || pipe2(ends.data(), O_CLOEXEC) != 0) {
        fail(errno);
    }
    const File output = adopt(ends[0], "r");
    Child child(program, input.get(), adopt(ends[1], "w").get());

    int pages = 0;
    PdfPage page;
    PdfPageHead head;
    while (std::fread(&head, sizeof head, 1, output.get()) == 1 &&
           read_items(output.get(), page.glyphs, head.glyphs) &&
           read_items(output.get(), page.rulings, head.rulings)) {
        page.pictures = head.pictures;
        visit(page);
        ++pages;
    }
    // Output that is left over makes no sense, and its writer would wait for ever.
    const bool is_complete = std::feof(output.get()) != 0;
    check_status(is_complete ? child.wait() : -1, name, pages);
}

} // namespace kijun
