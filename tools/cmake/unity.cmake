# kijun_unite(TARGET...) compiles the targets' sources in a few large units, if KIJUN_UNITY is on: one
# for each folder of src/kijun, src/cli and tests, with its subfolders. Names that are local to a
# file must therefore be unique in that folder.
function(kijun_unite)
    foreach(target IN LISTS ARGN)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ${KIJUN_UNITY} UNITY_BUILD_MODE GROUP)
        get_target_property(sources ${target} SOURCES)
        list(FILTER sources EXCLUDE REGEX "/embedded_[^/]*$")
        foreach(source IN LISTS sources)
            file(RELATIVE_PATH path ${CMAKE_CURRENT_SOURCE_DIR} ${source})
            string(REGEX REPLACE "^(kijun/)?([^/]+)/.*" "\\2" group ${path})
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
endfunction()
