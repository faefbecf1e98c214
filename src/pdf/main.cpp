// kijun-pdf reads a PDF file from standard input and writes its pages as
// kijun/formats/pdf/pdf_marks.h lays them out. It limits its own memory and processor time before
// it reads anything.
#include "kijun/formats/limits.h"
#include "pdf/mark_device.h"

#include <ErrorCodes.h>
#include <GlobalParams.h>
#include <PDFDoc.h>
#include <PDFDocFactory.h>

#include <sys/resource.h>
#include <sys/time.h>

#include <algorithm>
#include <cstdio>
#include <string_view>

namespace kijun {
namespace {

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
            quit(PdfStatus::damaged);
        }
    }
}

template <typename Item>
void write(const Item* items, std::size_t count) {
    if (count > 0 && std::fwrite(items, sizeof(Item), count, stdout) != count) {
        quit(PdfStatus::damaged);
    }
}

PdfStatus run() {
    lower_limit(RLIMIT_AS, limits::pdf_memory.most);
    lower_limit(RLIMIT_CORE, 0);
    std::set_new_handler([] { quit(PdfStatus::out_of_memory); });
    grant_time(1'000'000'000);
    globalParams = std::make_unique<GlobalParams>();
    const auto document = PDFDocFactory().createPDFDoc(GooString("/dev/stdin"));
    if (!document->isOk()) {
        return document->getErrorCode() == errEncrypted ? PdfStatus::encrypted : PdfStatus::damaged;
    }
    const int pages = document->getNumPages();
    if (pages > static_cast<int>(limits::pdf_pages.most)) {
        return PdfStatus::too_many_pages;
    }
    setErrorCallback(on_error);
    MarkDevice device;
    for (int number = 1; number <= pages; ++number) {
        grant_time(100'000);
        if (document->getPage(number) == nullptr) {
            return PdfStatus::damaged;
        }
        document->displayPage(&device, number, 72, 72, 0, false, true, false);
        const PdfPage page = device.take_page();
        const PdfPageHead head{static_cast<std::uint32_t>(page.glyphs.size()),
                               static_cast<std::uint32_t>(page.rulings.size()), page.pictures};
        write(&head, 1);
        write(page.glyphs.data(), page.glyphs.size());
        write(page.rulings.data(), page.rulings.size());
        std::fflush(stdout);
    }
    return pages > 0 ? PdfStatus::done : PdfStatus::damaged;
}

} // namespace
} // namespace kijun

int main() {
    kijun::quit(kijun::run());
}
