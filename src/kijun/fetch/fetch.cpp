#include "kijun/fetch/fetch.h"

#include "kijun/base/strings.h"
#include "kijun/base/suggest.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/base/words.h"
#include "kijun/fetch/keep_download.h"
#include "kijun/fetch/page_links.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

constexpr std::size_t most_page_bytes = 4 * limits::mebibyte;
/// The country has 56 pages and some 2,200 files.
constexpr Limit fetched_pages{500, "fetch.limit.pages"};
constexpr Limit fetched_files{20'000, "fetch.limit.files"};
constexpr int deepest_page = 2;

/// The links of a page that stay among the criteria's pages, with addresses for targets.
struct LinksOnSite {
    std::vector<PageLink> pages;
    std::vector<PageLink> files;
};

/// Not the link to a glossary, which need not lead to any file.
bool names_forecast_area(const PageLink& link) {
    constexpr std::string_view endings[] = {"都", "道", "府", "県", "地方", ")"};
    return link.text.empty() || ends_with_any_word(link.text, endings);
}

class Crawl {
public:
    explicit Crawl(const FetchOptions& options)
        : options_(options), site_(options.site),
          downloader_(site_, options.delay, options.timeout) {}

    FetchReport run() {
        const LinksOnSite index = read_page(std::string(index_address));
        if (index.pages.empty() && index.files.empty()) {
            throw InputError({site_.url_of(index_address)}, Phrase("fetch.no_links"));
        }
        const std::vector<PageLink> chosen = choose(index.pages);
        FetchFolder folder(options_.folder);
        std::ranges::transform(index.pages, std::inserter(seen_, seen_.end()), &PageLink::target);
        try {
            for (const PageLink& page : chosen) {
                attempt([&] { visit_area(page); });
            }
            if (options_.names.empty()) {
                queue(index.files);
            }
            if (queue_.empty() && report_.failures.empty()) {
                throw InputError({site_.url_of(index_address)}, Phrase("fetch.no_links"));
            }
            if (!queue_.empty()) {
                queue_.insert(queue_.end(),
                              {std::string(area_table_address), std::string(tide_table_address)});
            }
            for (std::size_t i = 0; i < queue_.size(); ++i) {
                attempt([&] { fetch_file(folder, i); });
            }
        } catch (const SiteUnavailable& error) {
            report_.failures.push_back(error.phrase());
        }
        return std::move(report_);
    }

private:
    template <typename Work>
    void attempt(Work work) {
        try {
            work();
        } catch (const InputError& error) {
            report_.failures.push_back(error.phrase());
        }
    }

    LinksOnSite read_page(const std::string& address) {
        if (++pages_read_ > fetched_pages.most) {
            fetched_pages.refuse({site_.url_of(address)});
        }
        options_.on_progress(Phrase("fetch.progress.page", {{"name", page_name_of(address)}}));
        const Download page = downloader_.get(address, {}, most_page_bytes, [](std::size_t) {});
        const PageLinks found = read_page_links(page.body, site_.url_of(address));
        const auto base = site_.resolve(page.address, found.base);
        constexpr std::string_view pages[] = {".html", ".htm", ".shtml"};
        constexpr std::string_view ornaments[] = {".png", ".jpg", ".jpeg", ".gif",
                                                  ".svg", ".ico", ".css",  ".js"};
        LinksOnSite links;
        for (const PageLink& link : found.links) {
            const auto target = base ? site_.resolve(*base, link.target) : std::nullopt;
            if (!target || !target->starts_with(criteria_root) || *target == criteria_root ||
                target->starts_with(index_address) || *target == page.address) {
                continue;
            }
            const std::string extension = extension_of_address(*target);
            if (target->ends_with('/') || std::ranges::count(pages, extension) > 0) {
                links.pages.push_back({*target, link.text});
            } else if (std::ranges::count(ornaments, extension) == 0) {
                links.files.push_back({*target, link.text});
            }
        }
        return links;
    }

    /// Each page once, though a map and a list both link to it.
    std::vector<PageLink> choose(const std::vector<PageLink>& pages) const {
        std::vector<PageLink> chosen;
        const auto add = [&chosen](const PageLink& page) {
            if (std::ranges::count(chosen, page.target, &PageLink::target) == 0) {
                chosen.push_back(page);
            }
        };
        if (options_.names.empty()) {
            std::ranges::for_each(pages, add);
        }
        for (const std::string& name : options_.names) {
            std::vector<std::string> known;
            bool is_found = false;
            for (const PageLink& page : pages) {
                const std::string own = page_name_of(page.target);
                known.insert(known.end(), {own, page.text});
                if (!name.empty() &&
                    (name_key(name) == name_key(own) || name_key(name) == name_key(page.text))) {
                    add(page);
                    is_found = true;
                }
            }
            if (!is_found) {
                throw Error(Phrase("fetch.no_such_page",
                                   {{"name", name}, {"hint", did_you_mean(name, known)}}));
            }
        }
        return chosen;
    }

    void visit_area(const PageLink& page) {
        if (visit(page.target, 0)) {
            return;
        }
        const Phrase fault = located({site_.url_of(page.target)}, Phrase("fetch.no_links"));
        (names_forecast_area(page) || !options_.names.empty() ? report_.failures : report_.warnings)
            .push_back(fault);
    }

    /// Whether the page leads to a file. Of its links to other pages, those into its own folder are
    /// followed, and if it has no file itself, then all that the index does not list.
    bool visit(const std::string& address, int depth) {
        const LinksOnSite links = read_page(address);
        queue(links.files);
        const std::string own_folder = address.substr(0, address.find_last_of("./"));
        bool leads_to_files = !links.files.empty();
        for (const PageLink& page : links.pages) {
            if (depth < deepest_page &&
                (links.files.empty() || page.target.starts_with(own_folder + "/") ||
                 page.target.starts_with(own_folder + "_")) &&
                seen_.insert(page.target).second) {
                attempt([&] { leads_to_files = visit(page.target, depth + 1) || leads_to_files; });
            }
        }
        return leads_to_files;
    }

    void queue(const std::vector<PageLink>& files) {
        for (const PageLink& file : files) {
            if (seen_.insert(file.target).second) {
                fetched_files.check(queue_.size() + 1, site_.url_of(file.target));
                queue_.push_back(file.target);
            }
        }
    }

    void fetch_file(FetchFolder& folder, std::size_t position) {
        const std::string& address = queue_[position];
        const std::string name = local_path_of(address);
        const auto show = [&](std::size_t bytes) {
            options_.on_progress(Phrase("fetch.progress.file", {{"number", position + 1},
                                                                {"total", queue_.size()},
                                                                {"name", name},
                                                                {"size", bytes >> 10}}));
        };
        show(0);
        // A query that changes with each revision does not make another file of it.
        const std::string key =
            extension_of_address(address) == ".pdf" || extension_of_address(address) == ".csv"
                ? address.substr(0, address.find('?'))
                : address;
        const std::vector<FetchFolder::Version> versions = folder.versions_of(key);
        const Download download =
            downloader_.get(address, versions.empty() ? Validators() : versions.back().validators,
                            limits::file_bytes.most, show);
        try {
            if (auto kept = keep_download(folder, key, versions, download)) {
                report_.files.push_back(std::move(*kept));
            }
        } catch (const Error& error) {
            throw InputError({site_.url_of(address)}, error.phrase());
        }
    }

    const FetchOptions& options_;
    Site site_;
    Downloader downloader_;
    FetchReport report_;
    std::set<std::string> seen_;
    std::vector<std::string> queue_;
    std::size_t pages_read_ = 0;
};

} // namespace

FetchReport fetch_criteria(const FetchOptions& options) {
    return Crawl(options).run();
}

} // namespace kijun
