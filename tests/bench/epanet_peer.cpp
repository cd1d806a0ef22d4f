#include "tests/bench/epanet_peer.hpp"

#include <dlfcn.h>

#include <cstdlib>
#include <stdexcept>

namespace zetaflow::bench {
namespace {

// Codes of the EPANET toolkit.
constexpr int accuracy_option = 1, iterations_statistic = 0, diameter = 0, base_demand = 1;
constexpr int first_error = 100;

template <class... Arguments>
void call(const char* name, Arguments... arguments) {
  static void* const library = dlopen(std::getenv("EPANET_LIB"), RTLD_NOW);
  if (library == nullptr) throw std::runtime_error("EPANET_LIB does not load");
  const int code = reinterpret_cast<int (*)(Arguments...)>(dlsym(library, name))(arguments...);
  if (code >= first_error) throw std::runtime_error(name + (" gave error " + std::to_string(code)));
}

}  // namespace

bool EpanetModel::available() { return std::getenv("EPANET_LIB") != nullptr; }

EpanetModel::EpanetModel(const std::string& file, double accuracy) {
  call("EN_createproject", &project_);
  call("EN_open", project_, file.c_str(), "/dev/null", "");
  call("EN_setstatusreport", project_, 0);
  call("EN_setreport", project_, "MESSAGES NO");
  call("EN_setoption", project_, accuracy_option, accuracy);
}

EpanetModel::~EpanetModel() {
  call("EN_closeH", project_);
  call("EN_deleteproject", project_);
}

void EpanetModel::solve_cold() {
  call("EN_openH", project_);
  call("EN_initH", project_, 0);
  solve_warm();
}

void EpanetModel::close_hydraulics() { call("EN_closeH", project_); }

void EpanetModel::solve_warm() {
  long time = 0;
  call("EN_runH", project_, &time);
}

void EpanetModel::scale_demand(const std::string& node, double factor) {
  int index = 0;
  double value = 0;
  call("EN_getnodeindex", project_, node.c_str(), &index);
  call("EN_getnodevalue", project_, index, base_demand, &value);
  call("EN_setnodevalue", project_, index, base_demand, value * factor);
}

void EpanetModel::scale_diameter(const std::string& link, double factor) {
  int index = 0;
  double value = 0;
  call("EN_getlinkindex", project_, link.c_str(), &index);
  call("EN_getlinkvalue", project_, index, diameter, &value);
  call("EN_setlinkvalue", project_, index, diameter, value * factor);
}

int EpanetModel::iterations() const {
  double value = 0;
  call("EN_getstatistic", project_, iterations_statistic, &value);
  return static_cast<int>(value);
}

}  // namespace zetaflow::bench
