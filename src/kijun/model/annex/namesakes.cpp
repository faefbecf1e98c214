#include "kijun/model/annex/namesakes.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

using Choices = std::vector<const Namesake*>;

template <typename Fits>
Choices those_that(Choices choices, const Fits& fits) {
    std::erase_if(choices, [&fits](const Namesake* each) { return !fits(*each); });
    return choices;
}

/// What the area's own row says.
Choices fitting_by_itself(const NamedArea& area) {
    Choices choices;
    choices.reserve(area.namesakes.size());
    for (const Namesake& namesake : area.namesakes) {
        choices.push_back(&namesake);
    }
    const auto narrow = [&choices](const auto& fits) {
        Choices left = those_that(choices, fits);
        choices = left.empty() ? choices : left;
    };
    narrow([](const Namesake& each) { return each.shares_meshes; });
    narrow([](const Namesake& each) { return each.is_in_group; });
    narrow([](const Namesake& each) { return !each.is_far; });
    return those_that(choices, [](const Namesake& n) { return n.is_in_group || !n.is_far; });
}

/// Where the rows of a file lie, as far as they tell by themselves.
struct FileRegions {
    std::size_t areas = 0;
    std::map<std::string, std::size_t> counts;

    void add(const Namesake& namesake) {
        ++areas;
        for (const std::string& region : namesake.regions) {
            ++counts[region];
        }
    }
    std::size_t count(const Namesake& namesake) const {
        std::size_t most = 0;
        for (const std::string& region : namesake.regions) {
            const auto found = counts.find(region);
            most = std::max(most, found == counts.end() ? 0 : found->second);
        }
        return most;
    }
};

/// Whether it places its file without the help of other rows.
bool is_landmark(const Choices& choices) {
    return choices.size() == 1 &&
           (choices[0]->is_in_group || choices[0]->shares_meshes || choices[0]->is_listed);
}

const Namesake* choose(const NamedArea& area, const Choices& choices,
                       const std::map<std::int64_t, FileRegions>& files) {
    const std::size_t own = is_landmark(choices) ? 1 : 0;
    const auto other_rows = [&](const auto& count) {
        std::size_t most = 0;
        for (const std::int64_t id : area.files) {
            most = std::max(most, count(files.at(id)) - own);
        }
        return most;
    };
    const std::size_t placed = other_rows([](const FileRegions& file) { return file.areas; });
    const Choices fitting = those_that(choices, [&](const Namesake& each) {
        if (each.shares_meshes || (own == 1 && each.is_listed && each.is_in_group) ||
            other_rows([&each](const FileRegions& file) { return file.count(each); }) > 0) {
            return true;
        }
        // Its group outweighs one other row elsewhere, since a file may hold two prefectures.
        return own == 1 && placed <= (each.is_in_group ? 1U : 0U);
    });
    return fitting.size() == 1 ? fitting.front() : nullptr;
}

} // namespace

std::vector<const Namesake*> choose_namesakes(const std::vector<NamedArea>& areas) {
    std::vector<Choices> choices;
    choices.reserve(areas.size());
    std::map<std::int64_t, FileRegions> files;
    for (const NamedArea& area : areas) {
        choices.push_back(fitting_by_itself(area));
        for (const std::int64_t id : area.files) {
            FileRegions& file = files[id];
            if (is_landmark(choices.back())) {
                file.add(*choices.back().front());
            }
        }
    }
    Choices chosen;
    chosen.reserve(areas.size());
    // Two places of one name are not both the same area.
    std::map<std::pair<std::string, std::string>, Choices> claims;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        if (const Namesake* namesake = chosen.emplace_back(choose(areas[i], choices[i], files))) {
            claims[{namesake->owner, areas[i].name}].push_back(namesake);
        }
    }
    const auto strength = [](const Namesake* each) {
        return std::pair(each->shares_meshes, each->is_in_group);
    };
    for (std::size_t i = 0; i < areas.size(); ++i) {
        const Namesake* own = chosen[i];
        if (own != nullptr &&
            std::ranges::any_of(claims[{own->owner, areas[i].name}], [&](const Namesake* rival) {
                return rival != own && strength(rival) >= strength(own);
            })) {
            chosen[i] = nullptr;
        }
    }
    return chosen;
}

} // namespace kijun
