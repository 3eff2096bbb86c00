find_package(Qt6 REQUIRED COMPONENTS Test)

recto_glob(support_sources support)
add_library(recto_test_support STATIC ${support_sources})
target_link_libraries(recto_test_support PUBLIC recto_ui Qt6::Test PkgConfig::libqpdf)
target_compile_definitions(recto_test_support PUBLIC RECTO_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
target_precompile_headers(recto_test_support PRIVATE ../cmake/precompiled-tests.h)
# Test code gains nothing from optimisation, and compiles in half the time without it.
target_compile_options(recto_test_support PUBLIC -O0)

# One executable holds every suite. FooTest.cpp defines FooTest, which ctest runs on its own.
file(GLOB_RECURSE suites CONFIGURE_DEPENDS *Test.cpp)
add_executable(recto_tests main.cpp ${suites} ${tsan_annotations})
target_link_libraries(recto_tests PRIVATE recto_test_support)
target_precompile_headers(recto_tests REUSE_FROM recto_test_support)
add_dependencies(recto_tests recto)
foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM name)
    add_test(NAME ${name} COMMAND recto_tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endforeach()

# Each of these files is a program: `cmake --build build --target NAME`.
file(GLOB programs CONFIGURE_DEPENDS benchmarks/*.cpp screenshots/*.cpp)
foreach(program IN LISTS programs)
    cmake_path(GET program STEM name)
    add_executable(${name} ${program})
    target_link_libraries(${name} PRIVATE recto_test_support)
    target_precompile_headers(${name} REUSE_FROM recto_test_support)
    add_dependencies(${name} recto)
endforeach()
