# The `declutter` command. All but main.c is a library, which the tests and the fuzzer link too.

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.c)

add_library(declutter_cli STATIC ${sources})
target_compile_definitions(declutter_cli PRIVATE DCL_VERSION="${PROJECT_VERSION}")
target_include_directories(declutter_cli PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_include_directories(declutter_cli SYSTEM PUBLIC ${CJSON_INCLUDE_DIRS})
target_link_libraries(declutter_cli PUBLIC declutter ${CJSON_LIBRARIES} ICU::uc ICU::data)

add_executable(declutter_command main.c)
target_link_libraries(declutter_command PRIVATE declutter_cli)
set_target_properties(declutter_command PROPERTIES OUTPUT_NAME declutter
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(BUILD_SHARED_LIBS)
  file(RELATIVE_PATH to_library ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
  set(origin "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>")
  set_target_properties(declutter_command PROPERTIES INSTALL_RPATH "${origin}/${to_library}")
endif()
install(TARGETS declutter_command)

# Writes the table of character classes for src/text.
add_executable(text_classes EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/scripts/text_classes.c)
target_link_libraries(text_classes PRIVATE ICU::uc ICU::data)
set_target_properties(text_classes PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
