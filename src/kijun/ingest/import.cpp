#include "kijun/ingest/import.h"

#include "kijun/formats/limits.h"
#include "kijun/formats/zip/archive.h"
#include "kijun/ingest/annex_import.h"
#include "kijun/ingest/inputs.h"
#include "kijun/ingest/parallel.h"
#include "kijun/ingest/provisional_remarks.h"
#include "kijun/ingest/reparse.h"
#include "kijun/ingest/sheet_import.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/os/files.h"
#include "kijun/store/area/area_splits.h"
#include "kijun/store/area/area_table_files.h"
#include "kijun/store/savepoint.h"
#include "kijun/store/sheet/corrections.h"

#include <algorithm>
#include <array>
#include <deque>
#include <tuple>

namespace kijun {
namespace {

/// Members of a zip are unpacked until they come to this much, and then read on all cores.
constexpr std::size_t batch_bytes = 24 * limits::mebibyte;

/// How many files may be in hand at once. A long queue of small ones spares the threads much
/// waiting for each other, and a short one of large ones bounds the memory.
std::size_t window_for(std::size_t largest_file) {
    constexpr std::size_t bytes_in_hand = 48 * limits::mebibyte;
    return std::clamp<std::size_t>(bytes_in_hand / (largest_file + 1), 1, 32);
}

/// Such a file goes first, so that the code of each sheet can be held against it.
bool is_named_as_area_table(std::string_view path) {
    return file_name_of(path).starts_with("area") && path.ends_with(".json");
}

/// How far a report had come. Its lists only grow, so their lengths are enough to go back by.
class ReportMark {
public:
    explicit ReportMark(const ImportReport& report)
        : counts_{report.files, report.listed_areas, report.changed_listed_areas,
                  report.corrections},
          lengths_{report.sheets.size(), report.annexes.size(), report.warnings.size(),
                   report.refusal_causes.size(), report.skipped_files.size()} {}

    void restore(ImportReport& report) const {
        std::tie(report.files, report.listed_areas, report.changed_listed_areas,
                 report.corrections) = counts_;
        report.sheets.resize(lengths_[0]);
        report.annexes.resize(lengths_[1]);
        report.warnings.erase(report.warnings.begin() + static_cast<std::ptrdiff_t>(lengths_[2]),
                              report.warnings.end());
        report.refusal_causes.resize(lengths_[3]);
        report.skipped_files.resize(lengths_[4]);
    }

private:
    std::tuple<std::size_t, std::size_t, std::size_t, std::size_t> counts_;
    std::array<std::size_t, 5> lengths_;
};

class Importer {
public:
    Importer(Transaction& transaction, const ImportOptions& options)
        : database_(transaction.database()), options_(options),
          sheets_(database_, options, report_), annexes_(database_, options, report_) {}

    ImportReport run(const std::vector<std::string>& paths, const std::string& database_path) {
        InputList list = list_inputs(paths, database_path);
        std::stable_partition(list.files.begin(), list.files.end(), [](const InputFile& file) {
            return is_named_as_area_table(file.path);
        });
        report_.skipped_files = list.skipped;
        report_.refusal_causes = list.problems;
        total_ = list.files.size();
        std::size_t largest = 0;
        for (const InputFile& file : list.files) {
            largest = std::max(largest, file.size);
        }
        read_all(list.files.size(), window_for(largest),
                 [&](std::size_t index, SheetReader& reader) {
                     return read(list.files[index], reader);
                 });
        return finish(paths);
    }

    ImportReport run(std::vector<NamedBytes> files) {
        std::vector<std::string> names;
        std::ranges::transform(files, std::back_inserter(names), &NamedBytes::name);
        std::stable_partition(files.begin(), files.end(), [](const NamedBytes& file) {
            return is_named_as_area_table(file.name);
        });
        read_held(files, true);
        return finish(names);
    }

private:
    ImportReport finish(const std::vector<std::string>& names) {
        store_waiting_sheets();
        give_codes();
        annexes_.finish();
        std::ranges::sort(report_.skipped_files);
        remark_on_provisionals(database_, report_);
        if (report_.files == 0 && report_.refusal_causes.empty()) {
            refuse(located({join(names, ", ")}, Phrase("import.nothing_found")));
        }
        std::ranges::transform(report_.refusal_causes, std::back_inserter(report_.refusals),
                               &Phrase::english);
        return std::move(report_);
    }

    void refuse(const Phrase& cause) { report_.refusal_causes.push_back(cause); }

    /// For a file that is stored in several steps: if one refuses it, the others are undone.
    void store_whole(const std::function<void()>& steps) {
        const ReportMark mark(report_);
        const auto sheets = sheets_.memory();
        const auto annexes = annexes_.memory();
        const std::size_t waiting = waiting_.size();
        const Notes notes = notes_;
        try {
            with_savepoint(database_, steps);
        } catch (const InputError&) {
            mark.restore(report_);
            sheets_.roll_back(sheets);
            annexes_.roll_back(annexes);
            waiting_.resize(waiting);
            notes_ = notes;
            throw;
        }
    }

    SheetOptions sheet_options() const {
        return {options_.as_of, options_.partial, load_corrections(database_)};
    }

    /// Reads files on all cores, and accepts them in order.
    void read_all(std::size_t count, std::size_t window,
                  const std::function<ParsedFile(std::size_t, SheetReader&)>& read_one) {
        std::deque<SheetReader> readers;
        for (const SheetOptions options = sheet_options(); readers.size() < worker_count();) {
            readers.emplace_back(options);
        }
        map_in_order(
            count, window,
            [&](std::size_t index, std::size_t worker) { return read_one(index, readers[worker]); },
            [&](ParsedFile file) {
                accept(file);
                ++done_;
                if (options_.progress) {
                    options_.progress(done_, total_);
                }
            });
    }

    void read_held(std::vector<NamedBytes>& files, bool are_named) {
        total_ += files.size();
        read_all(files.size(), window_for(0), [&](std::size_t index, SheetReader& reader) {
            ParsedFile file = parse_file(std::move(files[index].name),
                                         std::move(files[index].bytes), reader, options_.as_of);
            file.is_named = are_named && files[index].is_named;
            return file;
        });
        files.clear();
    }

    ParsedFile read(const InputFile& input, SheetReader& reader) const {
        ParsedFile file;
        try {
            file =
                parse_file(input_name(input.path), read_input(input.path), reader, options_.as_of);
        } catch (const InputError& error) {
            file.content = RefusedFile{error.phrase()};
        }
        file.is_named = input.is_named;
        return file;
    }

    void accept(ParsedFile& file) {
        try {
            std::visit([&](auto& content) { accept(file, content); }, file.content);
        } catch (const InputError& error) {
            refuse(error.phrase());
        }
    }

    void accept(const ParsedFile& file, const UnrelatedFile& unrelated) {
        if (!file.is_named && !unrelated.has_jma_name) {
            report_.skipped_files.push_back(file.name);
        } else {
            refuse(unrelated.cause);
        }
    }

    void accept(const ParsedFile&, RefusedFile& refused) { refuse(refused.cause); }

    void accept(ParsedFile& file, SheetFile& content) {
        if (!content.corrections.empty()) {
            store_whole([&] { store_with_corrections(file.name, content); });
        } else if (!content.bytes.empty()) {
            waiting_.push_back(std::move(file));
            return;
        } else if (content.annexes.files.empty()) {
            sheets_.store(content);
        } else {
            store_whole([&] {
                sheets_.store(content);
                store_annexes(content.annexes);
            });
        }
        ++report_.files;
    }

    /// A workbook's own corrections stand or fall with its sheets, so those cannot wait.
    void store_with_corrections(const std::string& name, SheetFile& content) {
        store_corrections(name, content.corrections);
        if (!content.bytes.empty()) {
            SheetReader reader(sheet_options());
            ParsedFile again = parse_file(name, std::move(content.bytes), reader, options_.as_of);
            if (const auto* refused = std::get_if<RefusedFile>(&again.content)) {
                throw InputError({name}, refused->cause);
            }
            content = std::move(std::get<SheetFile>(again.content));
        }
        sheets_.store(content);
        store_annexes(content.annexes);
    }

    void store_annexes(const AnnexInput& input) {
        for (const AnnexFile& annex : input.files) {
            annexes_.store(annex, input.sha256);
        }
    }

    void accept(const ParsedFile&, AnnexInput& input) {
        if (input.files.size() > 1) {
            store_whole([&] { store_annexes(input); });
        } else {
            store_annexes(input);
        }
        ++report_.files;
    }

    void accept(const ParsedFile& file, AreaTableFile& table) {
        StoredAreaTable stored;
        with_savepoint(database_, [&] {
            stored = store_area_table_file(database_, file.name, table.areas);
            if (const Phrase cause = misplaced_code(database_);
                !cause.empty() && !options_.replace) {
                throw InputError({file.name}, cause);
            }
        });
        report_.listed_areas += table.areas.size();
        report_.changed_listed_areas += stored.changed;
        notes_.area_table = file.name;
        notes_.has_new_edition = notes_.has_new_edition || stored.is_new_edition;
        ++report_.files;
    }

    /// Each member is a file, accepted or refused by itself. Damage to the zip refuses them all.
    void accept(const ParsedFile& file, ArchiveFile& archive) {
        store_whole([&] {
            std::vector<NamedBytes> batch;
            std::size_t bytes = 0;
            for_each_member(archive.bytes, file.name, [&](ArchiveMember member) {
                bytes += member.bytes.size();
                batch.push_back({std::move(member.name), std::move(member.bytes)});
                if (bytes >= batch_bytes) {
                    read_held(batch, false);
                    bytes = 0;
                }
            });
            read_held(batch, false);
        });
    }

    void store_corrections(const std::string& name, const std::vector<Correction>& corrections) {
        // The order of the files in a folder says nothing about which is meant.
        for (const Correction& correction : corrections) {
            const auto given = notes_.corrections.find(wording_key(correction.text));
            if (given != notes_.corrections.end() && given->second.second != correction.wording) {
                throw InputError(
                    {name}, Phrase("import.wordings_conflict",
                                   {{"text", correction.text}, {"file", given->second.first}}));
            }
        }
        for (const Correction& correction : corrections) {
            notes_.corrections[wording_key(correction.text)] = {name, correction.wording};
            report_.corrections += store_correction(database_, correction, name) ? 1 : 0;
        }
    }

    void accept(const ParsedFile& file, CorrectionsFile& content) {
        store_corrections(file.name, content.corrections);
        ++report_.files;
    }

    /// Sheets with unparsed cells wait until the end, so that corrections apply in any order.
    void store_waiting_sheets() {
        SheetReader reader(sheet_options());
        for (ParsedFile& file : std::exchange(waiting_, {})) {
            if (report_.corrections > 0) {
                file = parse_file(file.name, std::move(std::get<SheetFile>(file.content).bytes),
                                  reader, options_.as_of);
            }
            if (auto* content = std::get_if<SheetFile>(&file.content)) {
                content->bytes = {};
            }
            accept(file);
        }
        sheets_.finish();
        if (report_.corrections > 0) {
            for (const Phrase& cause : reparse(database_, ReparseScope::correctable).problems) {
                refuse(cause);
            }
        }
    }

    /// Last, so that the table and the sheets may come in either order.
    void give_codes() {
        if (report_.sheets.empty() && notes_.area_table.empty()) {
            return;
        }
        CodeAssignment assignment = assign_codes(database_);
        report_.coded_areas = assignment.assigned;
        sheets_.update_area_ids();
        std::ranges::move(suspected_splits(database_, notes_.has_new_edition),
                          std::back_inserter(assignment.problems));
        for (const auto& problem : assignment.problems) {
            const auto sheet = std::ranges::find_if(report_.sheets, [&problem](const auto& each) {
                return each.area.name == problem.area.name &&
                       each.area.forecast_area == problem.area.forecast_area;
            });
            const std::string& file =
                sheet != report_.sheets.end() ? sheet->file : notes_.area_table;
            if (!file.empty()) {
                report_.warnings.emplace_back(Location{file}, problem.kind, problem.why);
            }
        }
    }

    const Database& database_;
    const ImportOptions& options_;
    ImportReport report_;
    SheetImporter sheets_;
    AnnexImporter annexes_;
    std::vector<ParsedFile> waiting_;
    struct Notes {
        std::string area_table;
        bool has_new_edition = false;
        /// The file and the wording of each correction of this import, by its wording_key.
        StringMap<std::pair<std::string, std::string>> corrections;
    } notes_;
    std::size_t done_ = 0;
    std::size_t total_ = 0;
};

} // namespace

std::string_view to_string(Outcome outcome) {
    constexpr std::array<std::string_view, 3> names = {"added", "replaced", "unchanged"};
    return names.at(static_cast<std::size_t>(outcome));
}

ImportReport import_files(Transaction& transaction, const std::vector<std::string>& paths,
                          const ImportOptions& options) {
    return Importer(transaction, options).run(paths, transaction.path());
}

ImportReport import_bytes(Transaction& transaction, std::vector<NamedBytes> files,
                          const ImportOptions& options) {
    return Importer(transaction, options).run(std::move(files));
}

} // namespace kijun
