#include <zetaflow/solver.hpp>
