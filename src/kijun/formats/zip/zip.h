// A zip held in memory, read through libzip. Archives of sheets and office documents both use it.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct zip;

namespace kijun {

bool is_zip(std::string_view bytes);

class Zip {
public:
    struct Entry {
        std::size_t index = 0;
        /// As stored: the zip format does not say in which encoding.
        std::string_view raw_name;
        std::size_t size = 0;
    };

    /// `bytes` must outlive the object. Throws InputError for a damaged zip.
    Zip(std::string_view bytes, std::string name);

    std::size_t size() const;
    Entry entry(std::size_t index) const;
    std::optional<Entry> find(const std::string& path) const;
    /// Never unpacks more than the entry's stated size, which the caller has checked.
    std::string read(const Entry& entry, const std::string& shown_name) const;
    /// The same, without ever holding the whole.
    void read_in_pieces(const Entry& entry, const std::string& shown_name,
                        const std::function<void(std::string_view)>& take) const;

private:
    std::string name_;
    std::unique_ptr<zip, void (*)(zip*)> zip_;
};

} // namespace kijun
