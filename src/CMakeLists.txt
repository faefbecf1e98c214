file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS kijun/*.cpp)
list(FILTER library_sources EXCLUDE REGEX "/helper_process\\.cpp$") # kijun-pdf's
if(WIN32)
    list(FILTER library_sources EXCLUDE REGEX "/os/posix/")
else()
    list(FILTER library_sources EXCLUDE REGEX "/os/windows/")
endif()
add_library(libkijun STATIC ${library_sources})
add_library(kijun::kijun ALIAS libkijun)
set_target_properties(libkijun PROPERTIES OUTPUT_NAME kijun EXPORT_NAME kijun)
target_compile_features(libkijun PUBLIC cxx_std_20)
target_include_directories(libkijun PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(libkijun SYSTEM PRIVATE ${UTFCPP_INCLUDE_DIR})
target_link_libraries(libkijun PUBLIC ${KIJUN_LIBRARIES})
file(GLOB_RECURSE schema_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/schema/*.sql)
kijun_embed(libkijun schema_files ${schema_files})
file(GLOB catalogue_files CONFIGURE_DEPENDS kijun/base/catalogue/*.txt)
kijun_embed(libkijun catalogue_files ${catalogue_files})

# The commands register themselves, so they are linked as objects: an archive would drop them.
# The tests link them too, and run the program without a process.
find_package(CLI11 REQUIRED)
file(GLOB_RECURSE command_sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER command_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(kijun_commands OBJECT ${command_sources})
target_compile_definitions(kijun_commands PRIVATE KIJUN_VERSION="${PROJECT_VERSION}")
target_link_libraries(kijun_commands PUBLIC kijun::kijun PRIVATE CLI11::CLI11)

add_executable(kijun cli/main.cpp)
if(NOT KIJUN_SANITIZE AND NOT WIN32) # ASan brings its own allocator
    # An import frees on one thread what another allocated, which glibc's allocator does slowly.
    find_library(MIMALLOC_LIBRARY mimalloc REQUIRED)
    target_link_libraries(kijun PRIVATE ${MIMALLOC_LIBRARY})
endif()
target_link_libraries(kijun PRIVATE kijun_commands)
add_subdirectory(pdf)
include(kijun/web/web.cmake)
kijun_unite(libkijun kijun_commands)
