zetaflow_suite(components)
target_include_directories(components_tests PRIVATE ${PROJECT_SOURCE_DIR}/components)

# glibc then hides AVX2, so that the kernels run as on an older processor.
add_test(NAME components_without_avx2 COMMAND components_tests)
set_tests_properties(components_without_avx2 PROPERTIES
  ENVIRONMENT GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX2)
