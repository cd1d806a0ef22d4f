zetaflow_suite(physics)
