// Writes a zip without compression, byte by byte, so that a test can give it any name or size.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace kijun::test {

struct ZipFile {
    std::string name;
    std::string bytes;
    /// What the zip says of its unpacked size, where that is to be a lie.
    std::optional<std::size_t> claimed_size;
};

inline std::string make_zip(const std::vector<ZipFile>& files) {
    const auto number = [](std::size_t value, int size) {
        std::string bytes;
        for (int i = 0; i < size; ++i) {
            bytes += static_cast<char>(value >> (8 * i));
        }
        return bytes;
    };
    std::string body;
    std::string directory;
    for (const ZipFile& file : files) {
        std::uint32_t crc = ~0U;
        for (const char c : file.bytes) {
            crc ^= static_cast<unsigned char>(c);
            for (int bit = 0; bit < 8; ++bit) {
                crc = (crc >> 1U) ^ ((crc & 1U) * 0xEDB88320U);
            }
        }
        const std::string head =
            number(20, 2) + number(0, 8) + number(~crc, 4) + number(file.bytes.size(), 4) +
            number(file.claimed_size.value_or(file.bytes.size()), 4) + number(file.name.size(), 4);
        directory += "PK\1\2" + number(20, 2) + head + std::string(10, '\0') +
                     number(body.size(), 4) + file.name;
        body += "PK\3\4" + head + file.name + file.bytes;
    }
    return body + directory + "PK\5\6" + number(0, 4) + number(files.size(), 2) +
           number(files.size(), 2) + number(directory.size(), 4) + number(body.size(), 4) +
           number(0, 2);
}

} // namespace kijun::test
