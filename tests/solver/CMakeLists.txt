zetaflow_suite(solver random_network.cpp)
