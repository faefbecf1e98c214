# Finds the system libraries that libkijun links, and lists them in KIJUN_LIBRARIES.
# The installed package reads this file too.
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(SQLite3 3.37 REQUIRED) # STRICT tables
find_package(SQLiteCpp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_path(UTFCPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
find_package(LibXml2 REQUIRED)
find_package(pugixml REQUIRED)
pkg_check_modules(curl REQUIRED IMPORTED_TARGET libcurl>=7.78)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)
# Not through pkg-config: on Debian 13 that asks for minizip, whose zip.h then hides libzip's.
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
find_path(XLSXWRITER_INCLUDE_DIR xlsxwriter.h REQUIRED)
if(NOT TARGET kijun::xlsxwriter)
    add_library(kijun::xlsxwriter UNKNOWN IMPORTED)
    set_target_properties(kijun::xlsxwriter PROPERTIES
        IMPORTED_LOCATION ${XLSXWRITER_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${XLSXWRITER_INCLUDE_DIR})
endif()

set(KIJUN_LIBRARIES
    Threads::Threads
    fmt::fmt
    ICU::i18n
    ICU::uc
    SQLiteCpp
    SQLite::SQLite3
    nlohmann_json::nlohmann_json
    LibXml2::LibXml2
    pugixml::pugixml
    PkgConfig::curl
    PkgConfig::httplib
    PkgConfig::zip
    PkgConfig::zstd
    kijun::xlsxwriter)

if(WIN32) # The libraries are static there, and bring none of their own.
    find_package(ICU REQUIRED COMPONENTS dt)
    list(APPEND KIJUN_LIBRARIES ICU::dt z bcrypt crypt32 secur32 shlwapi winhttp ws2_32)
else()
    find_package(OpenSSL REQUIRED COMPONENTS Crypto)
    list(APPEND KIJUN_LIBRARIES OpenSSL::Crypto)
endif()
