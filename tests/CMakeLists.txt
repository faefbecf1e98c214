find_package(Catch2 REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
if(WIN32)
    list(FILTER test_sources EXCLUDE REGEX "/posix/")
else()
    list(FILTER test_sources EXCLUDE REGEX "/windows/")
endif()
add_executable(kijun_tests ${test_sources})
# Optimizing the tests' own code, or checking it with UBSan, would take longer than running it.
target_compile_options(kijun_tests PRIVATE -O0 -fno-sanitize=undefined)
target_include_directories(kijun_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(kijun_tests PRIVATE kijun_commands Catch2::Catch2)

kijun_unite(kijun_tests)
# Catch2 compiles its runner only where its header is included first.
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# tools/fuzz links these with libFuzzer. Here they are only kept compiling, and in the linter's view.
file(GLOB fuzzers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tools/fuzz/*.cpp)
add_library(fuzz_targets OBJECT ${fuzzers})
target_compile_options(fuzz_targets PRIVATE -O0)
target_link_libraries(fuzz_targets PRIVATE kijun::kijun)

add_test(NAME catch2 COMMAND kijun_tests "~[real]" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
add_test(NAME catch2_real COMMAND kijun_tests "[real]" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
# Catch2 2 cannot skip a test. One that lacks its tag fails the first run, and does not pass unseen.
set_tests_properties(catch2 PROPERTIES FAIL_REGULAR_EXPRESSION "\\.\\.\\. skipped '")
set_tests_properties(catch2_real PROPERTIES SKIP_REGULAR_EXPRESSION "\\.\\.\\. skipped '")

# Tests that need the real process, or other programs. The system's Python has Debian's modules.
find_program(KIJUN_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB scripts CONFIGURE_DEPENDS e2e/test_*.py)
foreach(script IN LISTS scripts)
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME ${name}
             COMMAND ${KIJUN_PYTHON} -B -m unittest discover -v -s tests/e2e -p ${name}.py
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "KIJUN=$<TARGET_FILE:kijun>;LC_ALL=C.UTF-8;KIJUN_SANITIZE=$<BOOL:${KIJUN_SANITIZE}>")
endforeach()

add_test(NAME browser COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/browser/run
         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(browser PROPERTIES ENVIRONMENT "KIJUN=$<TARGET_FILE:kijun>")
