// kijun-pdf reads PDF files from standard input, one after another, and writes their pages as
// kijun/formats/pdf/pdf_marks.h lays them out. It ends at the first file that it cannot read.
#include "kijun/formats/limits.h"
#include "kijun/os/helper_process.h"
#include "pdf/mark_device.h"

#include <ErrorCodes.h>
#include <GlobalParams.h>
#include <PDFDoc.h>
#include <Stream.h>

#include <cstdio>
#include <cstdlib>
#include <new>
#include <string_view>

namespace kijun {
namespace {

constexpr std::chrono::seconds most_page_time(limits::pdf_page_seconds.most);

/// poppler's callback for errors takes no argument of ours.
bool page_is_damaged = false;

[[noreturn]] void quit(PdfStatus status) {
    std::_Exit(static_cast<int>(status));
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
    // Each page earns some time, so that many slow pages are stopped as soon as one endless page
    // is.
    grant_time(std::chrono::milliseconds(100), most_page_time);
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
    grant_time(most_page_time, most_page_time);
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
    MarkDevice device;
    for (int number = 1; number <= pages; ++number) {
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
    return heap_bytes() < most_kept;
}

} // namespace
} // namespace kijun

int main() {
    kijun::prepare_helper_process(static_cast<int>(kijun::PdfStatus::out_of_time));
    std::set_new_handler([] { kijun::quit(kijun::PdfStatus::out_of_memory); });
    static char buffer[256 << 10];
    std::setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    const char* maps = kijun::character_maps_folder();
    globalParams =
        maps != nullptr ? std::make_unique<GlobalParams>(maps) : std::make_unique<GlobalParams>();
    setErrorCallback(kijun::on_error);
    for (;;) {
        kijun::serve_file();
        kijun::send_number(kijun::is_fit_for_more() ? 1 : 0);
    }
}
