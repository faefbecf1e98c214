#include "kijun/ingest/import.h"

#include "kijun/formats/limits.h"
#include "kijun/formats/zip/archive.h"
#include "kijun/ingest/annex_import.h"
#include "kijun/ingest/inputs.h"
#include "kijun/ingest/parallel.h"
#include "kijun/ingest/reparse.h"
#include "kijun/ingest/sheet_import.h"
#include "kijun/store/area/area_table.h"
#include "kijun/store/sheet/corrections.h"

#include <SQLiteCpp/Database.h>
#include <sqlite3.h>

#include <array>
#include <deque>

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

class Importer {
public:
    Importer(const Database& database, const ImportOptions& options)
        : database_(database), options_(options), sheets_(database, options, report_),
          annexes_(database, options, report_) {}

    ImportReport run(const std::vector<std::string>& paths) {
        const InputList list =
            list_inputs(paths, sqlite3_db_filename(database_.connection().getHandle(), "main"));
        report_.skipped = list.skipped;
        report_.refusals = list.problems;
        total_ = list.files.size();
        std::size_t largest = 0;
        for (const InputFile& file : list.files) {
            largest = std::max(largest, file.size);
        }
        read_all(list.files.size(), window_for(largest),
                 [&](std::size_t index, SheetReader& reader) {
                     return read(list.files[index], reader);
                 });
        store_waiting_sheets();
        annexes_.finish();
        give_codes();
        if (report_.files == 0 && report_.refusals.empty()) {
            report_.refusals.push_back(join(paths, ", ") +
                                       ": holds no criteria sheet, annex or area table");
        }
        return std::move(report_);
    }

private:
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
                if (options_.progress) {
                    options_.progress(++done_, total_);
                }
            });
    }

    ParsedFile read(const InputFile& input, SheetReader& reader) const {
        ParsedFile file;
        try {
            file =
                parse_file(input_name(input.path), read_input(input.path), reader, options_.as_of);
        } catch (const InputError& error) {
            file.content = RefusedFile{error.what()};
        }
        file.is_named = input.is_named;
        return file;
    }

    void accept(ParsedFile& file) {
        try {
            std::visit([&](auto& content) { accept(file, content); }, file.content);
        } catch (const InputError& error) {
            report_.refusals.emplace_back(error.what());
        }
    }

    void accept(const ParsedFile& file, UnrelatedFile& unrelated) {
        if (file.is_named && !unrelated.advice.empty()) {
            throw InputError({file.name}, unrelated.advice);
        }
        if (file.is_named) {
            throw InputError({file.name, 1},
                             "not a criteria sheet: it has no title (…発表基準一覧表), and no "
                             "府県予報区 row above a table of warnings; nor is it an annex, whose "
                             "header has 二次細分区域コード, or JMA's area table");
        }
        ++report_.skipped;
    }

    void accept(const ParsedFile&, RefusedFile& refused) {
        report_.refusals.push_back(std::move(refused.message));
    }

    void accept(ParsedFile& file, SheetFile& content) {
        if (!content.bytes.empty()) {
            waiting_.push_back(std::move(file));
            return;
        }
        sheets_.store(content);
        accept(file, content.annexes);
    }

    void accept(const ParsedFile&, AnnexInput& input) {
        for (const AnnexFile& annex : input.files) {
            annexes_.store(annex, input.sha256);
        }
        ++report_.files;
    }

    void accept(const ParsedFile& file, AreaTableFile& table) {
        report_.listed_areas += table.areas.size();
        report_.changed_listed_areas += store_area_table(database_, table.areas);
        area_table_name_ = file.name;
        ++report_.files;
    }

    void accept(const ParsedFile& file, ArchiveFile& archive) {
        std::vector<ArchiveMember> batch;
        std::size_t bytes = 0;
        const auto read_batch = [&] {
            total_ += batch.size();
            read_all(batch.size(), window_for(0), [&](std::size_t index, SheetReader& reader) {
                return parse_file(std::move(batch[index].name), std::move(batch[index].bytes),
                                  reader, options_.as_of);
            });
            batch.clear();
            bytes = 0;
        };
        for_each_member(archive.bytes, file.name, [&](ArchiveMember member) {
            bytes += batch.emplace_back(std::move(member)).bytes.size();
            if (bytes >= batch_bytes) {
                read_batch();
            }
        });
        read_batch();
    }

    void accept(const ParsedFile& file, CorrectionsFile& content) {
        for (const Correction& correction : content.corrections) {
            report_.corrections += store_correction(database_, correction, file.name) ? 1 : 0;
        }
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
            for (std::string& problem : reparse(database_, ReparseScope::correctable).problems) {
                report_.refusals.push_back(std::move(problem));
            }
        }
    }

    /// Last, so that the table and the sheets may come in either order.
    void give_codes() {
        if (report_.sheets.empty() && area_table_name_.empty()) {
            return;
        }
        const CodeAssignment assignment = assign_codes(database_);
        report_.coded_areas = assignment.assigned;
        for (const auto& problem : assignment.problems) {
            const auto sheet = std::ranges::find_if(report_.sheets, [&problem](const auto& each) {
                return each.area.name == problem.area.name &&
                       each.area.forecast_area == problem.area.forecast_area;
            });
            const std::string& file =
                sheet != report_.sheets.end() ? sheet->file : area_table_name_;
            if (!file.empty()) {
                report_.warnings.push_back({{file}, "code", problem.message});
            }
        }
    }

    const Database& database_;
    const ImportOptions& options_;
    ImportReport report_;
    SheetImporter sheets_;
    AnnexImporter annexes_;
    std::vector<ParsedFile> waiting_;
    std::string area_table_name_;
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
    return Importer(transaction.database(), options).run(paths);
}

} // namespace kijun
