# The libFuzzer targets: one for each *_fuzzer.cpp. A project of its own, because it needs clang and
# only the layers that read input. tools/fuzz/run builds and runs it.
cmake_minimum_required(VERSION 3.22)
project(kijun_fuzz LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(top ${PROJECT_SOURCE_DIR}/../..)
include(${top}/tools/cmake/dependencies.cmake)
include(${top}/tools/cmake/embed.cmake)

add_compile_options(-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined
                    -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=fuzzer,address,undefined)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${top}/src/kijun/*.cpp)
list(FILTER sources INCLUDE REGEX "/src/kijun/(base|os|model|formats|rule|read|eval|diff|audit)/")
list(FILTER sources EXCLUDE REGEX "/os/windows/")
add_library(readers STATIC ${sources})
file(GLOB catalogue_files CONFIGURE_DEPENDS ${top}/src/kijun/base/catalogue/*.txt)
kijun_embed(readers catalogue_files ${catalogue_files})
target_include_directories(readers PUBLIC ${top}/src PRIVATE ${UTFCPP_INCLUDE_DIR})
# poppler is not ours to fuzz, so there is no kijun-pdf here, and a PDF file is simply refused.
target_compile_definitions(readers PRIVATE KIJUN_LIBEXEC="none" KIJUN_LIBEXEC_FROM_BIN="none")
target_link_libraries(readers PUBLIC ${KIJUN_LIBRARIES})

file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(source IN LISTS fuzzers)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE readers)
endforeach()
