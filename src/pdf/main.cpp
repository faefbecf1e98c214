// kijun-pdf reads PDF files from standard input, one after another, and writes their pages as
// kijun/formats/pdf/pdf_marks.h lays them out. It limits its own memory and processor time before
// it reads anything, and ends at the first file that it cannot read.
#include "kijun/formats/limits.h"
#include "pdf/mark_device.h"

#include <ErrorCodes.h>
#include <GlobalParams.h>
#include <PDFDoc.h>
#include <Stream.h>

#include <fcntl.h>
#include <malloc.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace kijun {
namespace {

/// poppler's callback for errors takes no argument of ours.
bool page_is_damaged = false;

[[noreturn]] void quit(PdfStatus status) {
    std::_Exit(static_cast<int>(status));
}

void lower_limit(int resource, rlim_t most) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = std::min(limit.rlim_cur, most);
    setrlimit(resource, &limit);
}

/// Each page earns some time, up to the limit, so that many slow pages are stopped as soon as one
/// endless page is. SIGPROF ends the program when the time runs out.
void grant_time(long microseconds) {
    constexpr long second = 1'000'000;
    itimerval timer{};
    getitimer(ITIMER_PROF, &timer);
    const long left =
        std::min(timer.it_value.tv_sec * second + timer.it_value.tv_usec + microseconds,
                 static_cast<long>(limits::pdf_page_seconds.most) * second);
    timer.it_value = {left / second, left % second};
    setitimer(ITIMER_PROF, &timer, nullptr);
}

/// When kijun ends, however it does, the lifeline closes, and SIGIO ends this program in mid-page.
void confine_self() {
    lower_limit(RLIMIT_AS, limits::pdf_memory.most);
    lower_limit(RLIMIT_CORE, 0);
    std::set_new_handler([] { quit(PdfStatus::out_of_memory); });
    fcntl(pdf_lifeline, F_SETOWN, getpid());
    fcntl(pdf_lifeline, F_SETFL, O_ASYNC);
}

/// poppler reports a fault and draws on. After these, text would be missing without a sign.
void on_error(ErrorCategory category, Goffset /*position*/, const char* text) {
    const std::string_view message = text;
    if (message.starts_with("Missing language pack") || message.find("CMap file") != message.npos) {
        quit(PdfStatus::lacks_cmaps);
    }
    for (const std::string_view sign :
         {"flate stream", "LZW stream", "Unknown operator", "No font in", "Unknown font tag",
          "Weird page contents", "args to", "is wrong type", "Unterminated", "Leftover args"}) {
        if (category == errSyntaxError && message.find(sign) != message.npos) {
            page_is_damaged = true;
        }
    }
}

template <typename Item>
void receive(Item* items, std::size_t count) {
    if (std::fread(items, sizeof(Item), count, stdin) != count) {
        quit(PdfStatus::done);
    }
}

template <typename Item>
void send(const Item* items, std::size_t count) {
    if (count > 0 && std::fwrite(items, sizeof(Item), count, stdout) != count) {
        quit(PdfStatus::damaged);
    }
}

void send_number(std::uint32_t number) {
    send(&number, 1);
    std::fflush(stdout);
}

PdfPage draw_page(PDFDoc& document, MarkDevice& device, int number) {
    grant_time(100'000);
    if (document.getPage(number) == nullptr) {
        quit(PdfStatus::damaged);
    }
    page_is_damaged = false;
    const auto gives_up = [](void* marks) {
        return page_is_damaged || static_cast<MarkDevice*>(marks)->is_full();
    };
    document.displayPage(&device, number, 72, 72, 0, false, true, false, gives_up, &device);
    if (gives_up(&device)) {
        return {.status = page_is_damaged ? PdfStatus::damaged : PdfStatus::too_many_marks};
    }
    return device.take_page();
}

void serve_file() {
    std::uint32_t size = 0;
    receive(&size, 1);
    grant_time(1'000'000'000);
    std::vector<char> bytes(size);
    receive(bytes.data(), bytes.size());
    // The document owns the stream.
    PDFDoc document(new MemStream(bytes.data(), 0, size, Object(objNull)));
    if (!document.isOk()) {
        quit(document.getErrorCode() == errEncrypted ? PdfStatus::encrypted : PdfStatus::damaged);
    }
    const int pages = document.getNumPages();
    if (pages < 1 || pages > static_cast<int>(limits::pdf_pages.most)) {
        quit(pages < 1 ? PdfStatus::damaged : PdfStatus::too_many_pages);
    }
    send_number(static_cast<std::uint32_t>(pages));
    PdfShare share;
    receive(&share, 1);
    MarkDevice device;
    for (int number = share.first; number <= pages; number += share.step) {
        const PdfPage page = draw_page(document, device, number);
        const PdfPageHead head{static_cast<std::uint32_t>(page.glyphs.size()),
                               static_cast<std::uint32_t>(page.rulings.size()), page.pictures,
                               page.status};
        send(&head, 1);
        send(page.glyphs.data(), page.glyphs.size());
        send(page.rulings.data(), page.rulings.size());
        std::fflush(stdout);
    }
}

/// What one file has left behind must not count against the next one's limit.
bool is_fit_for_more() {
    constexpr std::size_t most_kept = 48 * limits::mebibyte;
    const struct mallinfo2 heap = mallinfo2();
    return heap.arena + heap.hblkhd < most_kept;
}

} // namespace
} // namespace kijun

int main() {
    kijun::confine_self();
    // Without these, each page's memory goes back to the system and is faulted in again.
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    static char buffer[256 << 10];
    std::setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    globalParams = std::make_unique<GlobalParams>();
    setErrorCallback(kijun::on_error);
    for (;;) {
        kijun::serve_file();
        kijun::send_number(kijun::is_fit_for_more() ? 1 : 0);
    }
}
