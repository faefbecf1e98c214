#include "kijun/diff/diff_inputs.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/zip/archive.h"
#include "kijun/ingest/inputs.h"
#include "kijun/ingest/parsed_file.h"
#include "kijun/model/sheet/sameness.h"

#include <fmt/core.h>

namespace kijun {
namespace {

class Collector {
public:
    Collector(const SheetOptions& options, std::string_view date_option)
        : reader_(options), as_of_(options.as_of), date_option_(date_option) {}

    void add_file(const std::string& name, std::string bytes) {
        ParsedFile file = parse_file(name, std::move(bytes), reader_, as_of_);
        std::visit(Overloaded{
                       [&](RefusedFile& refused) {
                           throw Error(replace_all(refused.cause.text(), "--as-of", date_option_));
                       },
                       [&](ArchiveFile& archive) {
                           for_each_member(archive.bytes, name, [this](ArchiveMember member) {
                               add_file(member.name, std::move(member.bytes));
                           });
                       },
                       [&](SheetFile& sheets) {
                           for (Sheet& sheet : sheets.sheets) {
                               add_sheet(std::move(sheet));
                           }
                           add_annexes(sheets.annexes, name);
                       },
                       [&](AnnexInput& annexes) { add_annexes(annexes, name); },
                       [&](AreaTableFile& table) {
                           for (const ListedArea& area : table.areas) {
                               contents.names.try_emplace(area.code,
                                                          Area{area.name, area.region, area.code});
                           }
                       },
                       [](auto&) {},
                   },
                   file.content);
    }

    FileContents contents;

private:
    [[noreturn]] static void refuse_twin(const std::string& file, const std::string& what,
                                         Date as_of, const std::string& other_file) {
        throw InputError({file}, fmt::format("{} as of {} is also in {}, with other values", what,
                                             to_string(as_of), other_file));
    }

    void add_sheet(Sheet sheet) {
        if (!sheet.area.code.empty()) {
            contents.names[sheet.area.code] = sheet.area;
        }
        const std::string key =
            name_key(sheet.area.forecast_area) + "/" + name_key(sheet.area.name);
        const auto known = contents.sheets.find(key);
        if (known == contents.sheets.end() || known->second.as_of < sheet.as_of) {
            contents.sheets[key] = std::move(sheet);
        } else if (known->second.as_of == sheet.as_of && first_difference(known->second, sheet)) {
            refuse_twin(sheet.source.name, sheet.area.full_name(), sheet.as_of,
                        known->second.source.name);
        }
    }

    void add_annexes(AnnexInput& input, const std::string& name) {
        for (AnnexFile& file : input.files) {
            for (AnnexData& data : file.areas) {
                const FileContents::AnnexKey key{data.area_code, data.annex};
                const AnnexData* known = contents.find(key);
                if (known == nullptr || known->as_of < data.as_of) {
                    contents.annexes[key] = {std::move(data), name};
                } else if (known->as_of == data.as_of && *known != data) {
                    refuse_twin(name,
                                fmt::format("別紙{} of {}", to_string(data.annex), data.area_code),
                                data.as_of, contents.annexes[key].file);
                }
            }
        }
    }

    SheetReader reader_;
    std::optional<Date> as_of_;
    std::string_view date_option_;
};

} // namespace

const AnnexData* FileContents::find(const AnnexKey& key) const {
    const auto found = annexes.find(key);
    return found == annexes.end() ? nullptr : &found->second.data;
}

FileContents read_contents(const std::string& path, const SheetOptions& options,
                           std::string_view date_option) {
    const InputList inputs = list_inputs({path});
    if (!inputs.problems.empty()) {
        throw Error(inputs.problems.front());
    }
    Collector collector(options, date_option);
    for (const InputFile& input : inputs.files) {
        collector.add_file(input_name(input.path), read_input(input.path));
    }
    if (collector.contents.sheets.empty() && collector.contents.annexes.empty()) {
        throw InputError({input_name(path)}, "holds no sheet and no annex");
    }
    return std::move(collector.contents);
}

} // namespace kijun
