# NAME_fuzzer.cpp is a libFuzzer entry point, and inputs/NAME holds its seeds and past finds. The
# `fuzz` preset links it to libFuzzer; any other build replays the inputs as a test.
add_library(fuzz_support STATIC support.cpp)
target_include_directories(fuzz_support PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzz_support PUBLIC zetaflow_framework fmt::fmt)
target_compile_definitions(fuzz_support PRIVATE ZETAFLOW_PLUGIN_FOLDER="${ZETAFLOW_BUILT_PLUGINS}")
add_library(fuzz_replay OBJECT replay.cpp)
target_link_libraries(fuzz_replay PRIVATE fuzz_support)

# Those that the seeds name, and that the EPANET reader maps to.
foreach(id pipe loss pump valve check_valve equipment flow_control_valve pressure_breaker_valve
           pressure_reducing_valve pressure_sustaining_valve crane.tee idelchik.rounded_orifice)
  add_dependencies(fuzz_support zetaflow.${id})
endforeach()

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_fuzzer.cpp)
foreach(source IN LISTS sources)
  string(REPLACE "_fuzzer.cpp" "" name ${source})
  add_executable(${name}_fuzzer ${source})
  target_link_libraries(${name}_fuzzer PRIVATE fuzz_support)
  if(ZETAFLOW_FUZZ)
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
  else()
    target_link_libraries(${name}_fuzzer PRIVATE fuzz_replay)
    add_test(NAME fuzz_${name} COMMAND ${name}_fuzzer ${CMAKE_CURRENT_SOURCE_DIR}/inputs/${name})
  endif()
endforeach()
