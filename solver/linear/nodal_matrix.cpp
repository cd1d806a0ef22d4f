#include "solver/linear/nodal_matrix.hpp"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCholesky>
#include <algorithm>
#include <numeric>

namespace zetaflow {
namespace {

using Matrix = Eigen::SparseMatrix<double>;

/// A pivot that is less than this share of its diagonal entry has under three digits left.
constexpr double least_pivot = 1e-13;

/// SimplicialLDLT on a matrix that is already in order, which spares a copy for each factorisation.
struct Ldlt : Eigen::SimplicialLDLT<Matrix, Eigen::Upper, Eigen::NaturalOrdering<int>> {
  void analyse(const Matrix& upper) {
    analyzePattern_preordered(upper, true);
    const int* const start = m_matrix.outerIndexPtr();
    columns.assign(start[upper.cols()] + 1, 0);
    for (int column = 1; column < upper.cols(); ++column) ++columns[start[column]];
    columns.pop_back();
    std::partial_sum(columns.begin(), columns.end(), columns.begin());
  }
  void factorise(const Matrix& upper) { factorize_preordered<true>(upper); }
  [[nodiscard]] const Eigen::VectorXd& pivots() const { return m_diag; }

  /// Columns of the factor have two or three entries each, so one flat loop over all of them is
  /// several times faster than Eigen's loop within a loop.
  void substitute(double* x) const {
    const int* const rows = m_matrix.innerIndexPtr();
    const double* const values = m_matrix.valuePtr();
    for (std::size_t k = 0; k < columns.size(); ++k) x[rows[k]] -= values[k] * x[columns[k]];
    Eigen::ArrayXd::Map(x, m_diag.size()) /= m_diag.array();
    for (std::size_t k = columns.size(); k-- > 0;) x[columns[k]] -= values[k] * x[rows[k]];
  }

  std::vector<int> columns;  ///< Of each entry of the factor.
};

/// Lays out the upper triangle for edges between rows, with each diagonal entry last in its column.
/// Returns each edge's entry; one that has none gets the spare entry after the last.
std::vector<Index> lay_out(Matrix& upper, Index size, std::span<const Ends> edges) {
  const auto has_entry = [&](Ends edge) { return edge.from != edge.to && edge.to < size; };
  // Sorting the edges by row first leaves each column sorted, with parallel edges side by side.
  std::vector<Index> row_start(size + 2), by_row(edges.size());
  for (const Ends edge : edges) row_start[edge.from + 1] += has_entry(edge) ? 1 : 0;
  std::partial_sum(row_start.begin(), row_start.end(), row_start.begin());
  by_row.resize(row_start.back());
  for (Index e = 0; e < edges.size(); ++e) {
    if (has_entry(edges[e])) by_row[row_start[edges[e].from]++] = e;
  }
  std::vector<Index> entries(edges.size(), no_index), last_row(size, no_index);
  upper.resize(size, size);
  int* const start = upper.outerIndexPtr();
  for (const Index e : by_row) {
    const auto [row, column] = edges[e];
    if (std::exchange(last_row[column], row) != row) ++start[column + 1];
    entries[e] = static_cast<Index>(start[column + 1] - 1);
  }
  for (Index column = 0; column < size; ++column) start[column + 1] += start[column] + 1;
  upper.reserve(start[size] + 1);
  upper.resizeNonZeros(start[size]);
  for (Index e = 0; e < edges.size(); ++e) {
    const bool placed = entries[e] != no_index;
    entries[e] = placed ? entries[e] + start[edges[e].to] : start[size];
    upper.innerIndexPtr()[entries[e]] = static_cast<int>(edges[e].from);
  }
  for (Index column = 0; column < size; ++column) {
    upper.innerIndexPtr()[start[column + 1] - 1] = static_cast<int>(column);
  }
  return entries;
}

}  // namespace

class NodalMatrix::Factors {
 public:
  void analyse(const Core& core) {
    std::vector<Index> order;
    for (Index v = 0; v < core.vertex_count(); ++v) {
      if (!core.fixed[v]) order.push_back(v);
    }
    size_ = static_cast<Index>(order.size());
    if (!reuse_order(core, order)) choose_order(core, order);
    number_rows(core, order);
    ldlt_.analyse(upper_);
    diagonal_.resize(size_ + 1);
    work_.resize(size_ + 1);
  }

  bool factorise(std::span<const double> conductances, std::span<const Ground> grounds) {
    double* const values = upper_.valuePtr();
    std::fill_n(values, upper_.nonZeros() + 1, 0);
    std::ranges::fill(diagonal_, 0);
    for (std::size_t b = 0; b < edges_.size(); ++b) {
      if (edges_[b].from == edges_[b].to) continue;
      values[entries_[b]] -= conductances[b];
      diagonal_[edges_[b].from] += conductances[b];
      diagonal_[edges_[b].to] += conductances[b];
    }
    for (const Ground& ground : grounds) diagonal_[rows_[ground.vertex]] += ground.conductance;
    for (Index i = 0; i < size_; ++i) values[upper_.outerIndexPtr()[i + 1] - 1] = diagonal_[i];
    ldlt_.factorise(upper_);
    const auto diagonal = Eigen::ArrayXd::Map(diagonal_.data(), size_);
    return ldlt_.info() == Eigen::Success &&
           (ldlt_.pivots().array() > least_pivot * diagonal).all();
  }

  void solve(std::span<double> values) {
    for (std::size_t v = 0; v < values.size(); ++v) work_[rows_[v]] = values[v];
    ldlt_.substitute(work_.data());
    work_[size_] = 0;
    for (std::size_t v = 0; v < values.size(); ++v) values[v] = work_[rows_[v]];
  }

 private:
  /// All fixed vertices share the spare row after the last.
  void number_rows(const Core& core, std::span<const Index> order) {
    rows_.assign(core.vertex_count(), size_);
    for (Index row = 0; row < size_; ++row) rows_[order[row]] = row;
    edges_.resize(core.branch_count());
    for (Index b = 0; b < core.branch_count(); ++b) {
      const auto [low, high] =
          std::minmax(rows_[core.branches[b].from], rows_[core.branches[b].to]);
      edges_[b] = {low, high};
    }
    entries_ = lay_out(upper_, size_, edges_);
  }

  bool reuse_order(const Core& core, std::vector<Index>& order) const {
    if (first_order_.empty() || core.vertices.empty()) return false;
    std::vector<Index> place(core.vertices.back() + 1, no_index), reused;
    for (const Index v : order) {
      if (core.vertices[v] < place.size()) place[core.vertices[v]] = v;
    }
    for (const Index vertex : first_order_) {
      if (vertex < place.size() && place[vertex] != no_index) reused.push_back(place[vertex]);
    }
    if (reused.size() != order.size()) return false;
    order = std::move(reused);
    return true;
  }

  void choose_order(const Core& core, std::vector<Index>& order) {
    if (size_ > 2) {
      number_rows(core, order);
      std::fill_n(upper_.valuePtr(), upper_.nonZeros(), 1);
      Eigen::AMDOrdering<int>::PermutationType permutation;
      Eigen::AMDOrdering<int>()(upper_.selfadjointView<Eigen::Upper>(), permutation);
      const std::vector<Index> natural = order;
      for (Index row = 0; row < size_; ++row) order[row] = natural[permutation.indices()[row]];
    }
    if (!first_order_.empty()) return;
    for (const Index v : order) first_order_.push_back(core.vertices[v]);
  }

  Index size_ = 0;
  std::vector<Index> first_order_;  ///< In the circuit's vertices.
  std::vector<Index> rows_;
  std::vector<Ends> edges_;  ///< Each branch's rows, the lower first.
  std::vector<Index> entries_;
  std::vector<double> diagonal_, work_;
  Matrix upper_;
  Ldlt ldlt_;
};

NodalMatrix::NodalMatrix() : factors_(std::make_unique<Factors>()) {}
NodalMatrix::~NodalMatrix() = default;

void NodalMatrix::analyse(const Core& core) { factors_->analyse(core); }

bool NodalMatrix::factorise(std::span<const double> conductances, std::span<const Ground> grounds) {
  return factors_->factorise(conductances, grounds);
}

void NodalMatrix::solve(std::span<double> values) { factors_->solve(values); }

}  // namespace zetaflow
