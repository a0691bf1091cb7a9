# The command's other tests are on Node's test runner.

add_executable(test_command_memory test_command_memory.c)
target_link_libraries(test_command_memory PRIVATE declutter_cli test_support)
add_test(NAME test_command_memory COMMAND test_command_memory
         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/examples/scenes)
