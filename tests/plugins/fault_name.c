/* Compiled once for each broken plugin; see CMakeLists.txt. */
const char* const fault_name = FAULT;
