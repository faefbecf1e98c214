#include "kijun/formats/pdf/pdf_process.h"

#include "kijun/formats/limits.h"
#include "kijun/formats/pdf/pdf_worker.h"

#include <sys/wait.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <memory>
#include <mutex>
#include <thread>

namespace kijun {
namespace {

/// A second process is worth starting for about this many pages.
constexpr int pages_worth_a_worker = 24;
constexpr int most_workers_on_a_file = 4;

int processor_count() {
    static const int count = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    return count;
}

class IdleWorkers {
public:
    static IdleWorkers& all() {
        static IdleWorkers workers;
        return workers;
    }

    std::unique_ptr<PdfWorker> take(const std::string& name) {
        for (const std::lock_guard lock(mutex_); !idle_.empty();) {
            std::unique_ptr<PdfWorker> worker = std::move(idle_.back());
            idle_.pop_back();
            if (worker->is_running()) {
                return worker;
            }
        }
        return std::make_unique<PdfWorker>(name);
    }

    void keep(std::unique_ptr<PdfWorker> worker) {
        const std::lock_guard lock(mutex_);
        if (static_cast<int>(idle_.size()) <= processor_count()) {
            idle_.push_back(std::move(worker));
        }
    }

private:
    std::mutex mutex_;
    std::vector<std::unique_ptr<PdfWorker>> idle_;
};

/// The workers on one file, who take its pages in turn. Unless it is finished, they end with it.
class PdfReading {
public:
    PdfReading(std::string_view bytes, const std::string& name) : bytes_(bytes), name_(name) {
        ++readings;
    }
    ~PdfReading() { --readings; }
    PdfReading(const PdfReading&) = delete;
    PdfReading& operator=(const PdfReading&) = delete;

    /// Gives the number of pages.
    int begin() {
        add_worker();
        const auto pages = static_cast<int>(receive_number(*workers_.front()));
        const int count =
            std::clamp(std::min(pages / pages_worth_a_worker, processor_count() / readings), 1,
                       most_workers_on_a_file);
        for (int number = 1; number <= count; ++number) {
            if (number > 1) {
                add_worker();
            }
            const PdfShare share{number, count};
            require(*workers_.back(), workers_.back()->send(&share, sizeof share));
        }
        for (std::size_t i = 1; i < workers_.size(); ++i) {
            receive_number(*workers_[i]);
        }
        return pages;
    }

    void receive_page(PdfPage& page) {
        PdfWorker& worker = *workers_[static_cast<std::size_t>(pages_read_) % workers_.size()];
        PdfPageHead head;
        require(worker, worker.receive(&head, sizeof head));
        limits::pdf_page_marks.check(std::size_t{head.glyphs} + head.rulings, name_);
        page.glyphs.resize(head.glyphs);
        page.rulings.resize(head.rulings);
        require(worker, worker.receive(page.glyphs.data(), head.glyphs * sizeof(PdfGlyph)) &&
                            worker.receive(page.rulings.data(), head.rulings * sizeof(PdfBox)));
        page.pictures = head.pictures;
        page.status = head.status;
        is_faultless_ = is_faultless_ && page.status == PdfStatus::done;
        ++pages_read_;
    }

    void finish() {
        for (std::unique_ptr<PdfWorker>& worker : workers_) {
            if (receive_number(*worker) == 1 && is_faultless_) {
                IdleWorkers::all().keep(std::move(worker));
            }
        }
    }

private:
    static inline std::atomic<int> readings = 0;

    void add_worker() {
        PdfWorker& worker = *workers_.emplace_back(IdleWorkers::all().take(name_));
        const auto size = static_cast<std::uint32_t>(bytes_.size());
        require(worker, worker.send(&size, sizeof size) && worker.send(bytes_.data(), size));
    }

    std::uint32_t receive_number(PdfWorker& worker) const {
        std::uint32_t number = 0;
        require(worker, worker.receive(&number, sizeof number));
        return number;
    }

    /// A worker that no longer answers has ended, and its status says why.
    void require(PdfWorker& worker, bool has_answered) const {
        if (has_answered) {
            return;
        }
        const int status = worker.wait();
        if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF) {
            limits::pdf_page_seconds.refuse({name_});
        }
        refuse_pdf(WIFEXITED(status) ? static_cast<PdfStatus>(WEXITSTATUS(status))
                                     : PdfStatus::damaged,
                   name_, pages_read_);
    }

    std::string_view bytes_;
    const std::string& name_;
    std::vector<std::unique_ptr<PdfWorker>> workers_;
    int pages_read_ = 0;
    bool is_faultless_ = true;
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
    PdfReading reading(bytes, name);
    const int pages = reading.begin();
    PdfPage page;
    for (int number = 1; number <= pages; ++number) {
        reading.receive_page(page);
        visit(page, pages);
    }
    reading.finish();
}

} // namespace kijun
