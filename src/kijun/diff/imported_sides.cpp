#include "kijun/diff/imported_sides.h"

#include "kijun/base/phrase.h"
#include "kijun/base/strings.h"
#include "kijun/ingest/import.h"
#include "kijun/ingest/inputs.h"

#include <filesystem>
#include <set>
#include <utility>

namespace kijun {
namespace {

/// One side's files, which can be imported more than once.
class SideFiles {
public:
    /// `date_option` is the option that gives `as_of`.
    SideFiles(const std::string& path, std::optional<Date> as_of, bool partial,
              std::string_view date_option)
        : path_(path), options_{.partial = partial, .as_of = as_of}, date_option_(date_option) {
        // Nothing is stored for good, and the diff itself says what the new files lack.
        options_.accept_loss = true;
        if (std::error_code error; path == "-" || std::filesystem::is_other(path, error)) {
            piped_.push_back({input_name(path), read_input(path)});
        }
    }

    ImportReport try_into(Transaction& transaction) const {
        return piped_.empty() ? import_files(transaction, {path_}, options_)
                              : import_bytes(transaction, piped_, options_);
    }

    ImportReport into(Transaction& transaction) const {
        ImportReport report = try_into(transaction);
        if (!report.refusals.empty()) {
            const Phrase causes = Phrase::joined(report.refusal_causes, "diff.lines");
            const auto said = [&](Language language) {
                return replace_all(causes.in(language), "--as-of", date_option_);
            };
            throw Error(term(said(Language::english), said(Language::japanese)));
        }
        if (report.sheets.empty() && report.annexes.empty()) {
            throw InputError({input_name(path_)}, Phrase("diff.holds_nothing"));
        }
        return report;
    }

private:
    std::string path_;
    ImportOptions options_;
    std::string_view date_option_;
    /// A pipe can be read only once.
    std::vector<NamedBytes> piped_;
};

std::set<Date> dates_imported(const ImportReport& report) {
    std::set<Date> dates;
    for (const ImportedSheet& sheet : report.sheets) {
        dates.insert(sheet.as_of);
    }
    for (const ImportedAnnex& annex : report.annexes) {
        dates.insert(annex.as_of);
    }
    return dates;
}

} // namespace

ImportedSides::ImportedSides(const std::string& old_path, const std::string& new_path,
                             const DiffOptions& options)
    : first_(std::make_unique<InMemory>()) {
    const SideFiles old_files(old_path, options.from, options.partial, "--from");
    const ImportReport older = old_files.into(first_->transaction);
    const SideFiles new_files(new_path, options.to, options.partial, "--to");
    ImportReport newer = new_files.try_into(first_->transaction);
    const Date last_old = *dates_imported(older).rbegin();
    const std::set<Date> new_dates = dates_imported(newer);
    if (newer.refusals.empty() && !new_dates.empty() && *new_dates.begin() > last_old) {
        boundary_ = last_old;
    } else {
        first_ = std::make_unique<InMemory>();
        second_ = std::make_unique<InMemory>();
        newer = new_files.into(second_->transaction);
        old_files.into(first_->transaction);
    }
    for (const ImportReport* report : {&older, &std::as_const(newer)}) {
        for (const ImportWarning& warning : report->warnings) {
            // Repairs and codes change no meaning, and the diff itself marks what is unparsed.
            if (warning.kind != "repair" && warning.kind != "code" && warning.kind != "unparsed") {
                warnings_.push_back(located(warning.location, warning.cause));
            }
        }
    }
}

} // namespace kijun
