# Two libFuzzer programs, and a short seeded run of each as a test. Without DCL_FUZZ their sources
# are only compiled, so that warnings and the linter cover them.

function(add_fuzzer name library runs)
  cmake_parse_arguments(PARSE_ARGV 3 arg "" "" "SOURCES;FLAGS")
  if(DCL_FUZZ)
    add_executable(${name} ${arg_SOURCES} ../c/support.c)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer
                        LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc)
    add_test(NAME ${name} COMMAND ${name} -seed=1 -runs=${runs} -verbosity=0 -use_cmp=0 ${arg_FLAGS})
  else()
    add_library(${name} OBJECT ${arg_SOURCES})
  endif()
  target_include_directories(${name} PRIVATE ../c ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${name} PRIVATE ${library})
endfunction()

file(GLOB parts CONFIGURE_DEPENDS api_*.c)
add_fuzzer(fuzz_api declutter 5000 SOURCES fuzz_api.c tape.c ${parts}
           FLAGS -max_len=512 -len_control=0)

if(TARGET declutter_cli)
  file(GLOB scenes ${PROJECT_SOURCE_DIR}/examples/scenes/*.json ../cli/graphs/*.json)
  list(JOIN scenes "," scenes)
  add_fuzzer(fuzz_scene declutter_cli 5000 SOURCES fuzz_scene.c scene_mutator.c
             FLAGS -seed_inputs=${scenes})
endif()
