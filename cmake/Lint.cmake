# clang-tidy spends most of its time in Qt's headers, so it reads one unit per top folder, which
# includes that folder's sources. The static analyser follows such includes only from a file
# whose name starts with "UnifiedSource". The target is never built: it is there to put the
# units into compile_commands.json.

file(GLOB_RECURSE linted RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS
    app/*.cpp core/*.cpp ui/*.cpp tests/*.cpp)
foreach(source IN LISTS linted)
    # Benchmarks, fuzz targets and the makers of fixtures and screenshots are programs of their own.
    string(REGEX MATCH "^(tests/(benchmarks|fixtures|fuzz|screenshots|tsan)/[^.]+|[^/]+)" layer ${source})
    string(REPLACE / - unit ${layer})
    list(APPEND units ${unit})
    string(APPEND includes_${unit} "#include \"${source}\"\n")
endforeach()
list(REMOVE_DUPLICATES units)

add_library(recto_lint OBJECT EXCLUDE_FROM_ALL)
set_target_properties(recto_lint PROPERTIES AUTOMOC OFF)
target_compile_options(recto_lint PRIVATE -include ${PROJECT_SOURCE_DIR}/cmake/lint-prelude.h)
target_compile_definitions(recto_lint PRIVATE RECTO_VIPS_LIBDIR="${vips_libdir}")
target_include_directories(recto_lint BEFORE PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(recto_lint PRIVATE recto_ui recto_test_support recto_poppler_core PkgConfig::poppler-qt6
    PkgConfig::gmodule-no-export-2.0 PkgConfig::lept PkgConfig::libxml-2.0 Qt6Keychain::Qt6Keychain)
target_include_directories(recto_lint SYSTEM PRIVATE
    ${PROJECT_BINARY_DIR}/tests/recto_tests_autogen/include)
file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/lint)
foreach(unit IN LISTS units)
    file(WRITE ${PROJECT_BINARY_DIR}/lint/UnifiedSource-${unit}.cpp "${includes_${unit}}")
    target_sources(recto_lint PRIVATE ${PROJECT_BINARY_DIR}/lint/UnifiedSource-${unit}.cpp)
endforeach()
