cmake_minimum_required(VERSION 3.16)
file(READ package.json manifest)
string(REGEX MATCH "\"version\": \"([0-9.]+)\"" version "${manifest}")
project(declutter VERSION ${CMAKE_MATCH_1} LANGUAGES C)

set(DCL_COMMAND AUTO CACHE STRING "Build the command: ON, OFF, or AUTO if cJSON and ICU are found")
option(DCL_TESTS "Build the C tests" OFF)
option(DCL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(DCL_FUZZ "Build the libFuzzer targets, with sanitizers; needs Clang" OFF)
option(DCL_WERROR "Treat warnings as errors" OFF)

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE
   AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# No fused multiply-add, so that native and wasm builds round alike.
add_compile_options(-ffp-contract=off -fno-math-errno)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wvla)
if(DCL_WERROR)
  add_compile_options(-Werror)
endif()
if(DCL_SANITIZE OR DCL_FUZZ)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
if(DCL_FUZZ)
  # Traced comparisons and stack depths see addresses, which would make a seeded run vary.
  add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()

file(GLOB_RECURSE DCL_SOURCES CONFIGURE_DEPENDS
     src/base/*.c src/geometry/*.c src/text/*.c src/labels/*.c src/solvers/*.c)

if(EMSCRIPTEN)
  include(wasm/module.cmake)
  return()
endif()

add_library(declutter ${DCL_SOURCES})
add_library(declutter::declutter ALIAS declutter)
set_target_properties(declutter PROPERTIES POSITION_INDEPENDENT_CODE ON VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
target_include_directories(declutter PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                           PRIVATE src)
target_link_libraries(declutter PUBLIC m)

include(GNUInstallDirs)
include(cmake/install.cmake)
if(DCL_COMMAND)
  include(cmake/command.cmake)
endif()

if(DCL_TESTS OR DCL_FUZZ)
  enable_testing()
  add_subdirectory(tests/fuzz)
endif()
if(DCL_TESTS)
  add_subdirectory(tests/c)
  if(TARGET declutter_cli)
    add_subdirectory(tests/cli)
  endif()
endif()
