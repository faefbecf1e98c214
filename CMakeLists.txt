cmake_minimum_required(VERSION 3.22)
project(kijun
    VERSION 1.1.0
    DESCRIPTION "JMA's weather warning criteria in SQLite: import, diff, query and evaluate"
    LANGUAGES C CXX)

option(KIJUN_TESTS "Build the tests" OFF)
option(KIJUN_WERROR "Treat compiler warnings as errors" OFF)
option(KIJUN_SANITIZE "Build with ASan and UBSan" OFF)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(COMPARE NOTEQUAL ${CMAKE_BUILD_TYPE} Debug is_optimized)
option(KIJUN_UNITY "Compile a folder at a time: faster from scratch, slower after an edit"
       ${is_optimized})
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Designated initializers leave the other fields at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND is_optimized)
    # GCC's optimizer raises these falsely inside std::string and std::optional.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(KIJUN_WERROR)
    add_compile_options(-Werror)
endif()
if(KIJUN_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(tools/cmake/dependencies.cmake)
include(tools/cmake/embed.cmake)
include(tools/cmake/unity.cmake)

add_subdirectory(src)
if(KIJUN_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(WIN32)
    include(tools/cmake/windows.cmake)
else()
    include(tools/cmake/package.cmake)
endif()
