#include "kijun/formats/pdf/pdf_process.h"

#include "kijun/base/system_cause.h"
#include "kijun/formats/limits.h"
#include "kijun/os/process.h"

#include <memory>
#include <mutex>
#include <system_error>

namespace kijun {
namespace {

/// Beside this program in a build tree, or where it is installed. `name` is the PDF's.
std::unique_ptr<ChildProcess> start_pdf_program(const std::string& name) {
    namespace fs = std::filesystem;
    const fs::path here = own_program_folder();
    for (const fs::path& folder : {here, here / KIJUN_LIBEXEC_FROM_BIN, fs::path(KIJUN_LIBEXEC)}) {
        const fs::path program = folder / program_file_name("kijun-pdf");
        std::error_code absent;
        try {
            if (folder.is_absolute() && fs::exists(program, absent)) {
                return std::make_unique<ChildProcess>(program, limits::pdf_memory.most);
            }
        } catch (const std::system_error& error) {
            throw Error(Phrase("formats.pdf.cannot_run", {{"cause", system_cause(error.code())}}));
        }
    }
    throw InputError({name}, Phrase("formats.pdf.no_program", {{"folder", KIJUN_LIBEXEC}}));
}

/// There are never more of them than files were once read at the same time.
class IdleWorkers {
public:
    static IdleWorkers& all() {
        static IdleWorkers workers;
        return workers;
    }

    std::unique_ptr<ChildProcess> take(const std::string& name) {
        for (const std::lock_guard lock(mutex_); !idle_.empty();) {
            std::unique_ptr<ChildProcess> worker = std::move(idle_.back());
            idle_.pop_back();
            if (worker->is_running()) {
                return worker;
            }
        }
        return start_pdf_program(name);
    }

    void keep(std::unique_ptr<ChildProcess> worker) {
        const std::lock_guard lock(mutex_);
        idle_.push_back(std::move(worker));
    }

private:
    std::mutex mutex_;
    std::vector<std::unique_ptr<ChildProcess>> idle_;
};

} // namespace

void refuse_pdf(PdfStatus status, const std::string& name, int pages_read) {
    switch (status) {
    case PdfStatus::encrypted:
        throw InputError({name}, Phrase("formats.pdf.password"));
    case PdfStatus::lacks_cmaps:
        throw InputError({name}, Phrase("formats.pdf.lacks_cmaps"));
    case PdfStatus::too_many_pages:
        limits::pdf_pages.refuse({name});
    case PdfStatus::too_many_marks:
        limits::pdf_page_marks.refuse({name});
    case PdfStatus::too_many_rulings:
        limits::pdf_page_rulings.refuse({name});
    case PdfStatus::out_of_memory:
        limits::pdf_memory.refuse({name});
    case PdfStatus::out_of_time:
        limits::pdf_page_seconds.refuse({name});
    case PdfStatus::damaged:
        throw InputError({name}, pages_read == 0
                                     ? Phrase("formats.pdf.damaged")
                                     : Phrase("formats.pdf.damaged_after", {{"page", pages_read}}));
    case PdfStatus::done:
        break;
    }
    throw InputError({name}, Phrase("formats.pdf.failed", {{"status", static_cast<int>(status)}}));
}

void for_each_pdf_page(std::string_view bytes, const std::string& name,
                       const std::function<void(const PdfPage&, int)>& visit) {
    std::unique_ptr<ChildProcess> worker = IdleWorkers::all().take(name);
    int pages_read = 0;
    // A worker that no longer answers has ended, and its status says why.
    const auto require = [&](bool has_answered) {
        if (!has_answered) {
            const std::optional<int> status = worker->wait();
            refuse_pdf(status ? static_cast<PdfStatus>(*status) : PdfStatus::damaged, name,
                       pages_read);
        }
    };
    const auto size = static_cast<std::uint32_t>(bytes.size());
    std::int32_t pages = 0;
    require(worker->send(&size, sizeof size) && worker->send(bytes.data(), size) &&
            worker->receive(&pages, sizeof pages));
    bool is_faultless = true;
    for (PdfPage page; pages_read < pages; ++pages_read) {
        PdfPageHead head;
        require(worker->receive(&head, sizeof head));
        limits::pdf_page_marks.check(std::size_t{head.glyphs} + head.rulings, name);
        page.glyphs.resize(head.glyphs);
        page.rulings.resize(head.rulings);
        require(worker->receive(page.glyphs.data(), head.glyphs * sizeof(PdfGlyph)) &&
                worker->receive(page.rulings.data(), head.rulings * sizeof(PdfBox)));
        page.pictures = head.pictures;
        page.status = head.status;
        is_faultless = is_faultless && page.status == PdfStatus::done;
        visit(page, pages);
    }
    std::int32_t is_fit_for_more = 0;
    require(worker->receive(&is_fit_for_more, sizeof is_fit_for_more));
    if (is_fit_for_more == 1 && is_faultless) {
        IdleWorkers::all().keep(std::move(worker));
    }
}

} // namespace kijun
