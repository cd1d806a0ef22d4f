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
/// Up to here any order is as good.
constexpr Index least_to_order = 24;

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

  /// Columns of the factor are short, so one flat loop over all of them is
  /// faster than Eigen's loop within a loop.
  void substitute(double* x) const {
    const int* const rows = m_matrix.innerIndexPtr();
    const double* const values = m_matrix.valuePtr();
    for (std::size_t k = 0; k < columns.size(); ++k) x[rows[k]] -= values[k] * x[columns[k]];
    Eigen::ArrayXd::Map(x, m_diag.size()) /= m_diag.array();
    for (std::size_t k = columns.size(); k-- > 0;) x[columns[k]] -= values[k] * x[rows[k]];
  }

  std::vector<int> columns;  ///< Of each entry of the factor.
};

/// Lays out the upper triangle for edges from a lower row to a higher, with each diagonal entry
/// last in its column. Returns each edge's entry.
std::vector<Index> lay_out(Matrix& upper, Index size, std::span<const Ends> edges) {
  upper.resize(size, size);
  upper.resizeNonZeros(size + std::ssize(edges));
  int* const start = upper.outerIndexPtr();
  std::vector<Index> row_start(size + 1), by_row(edges.size()), entries(edges.size());
  for (const auto [row, column] : edges) {
    ++row_start[row + 1];
    ++start[column + 1];
  }
  std::partial_sum(row_start.begin(), row_start.end(), row_start.begin());
  for (Index column = 0; column < size; ++column) start[column + 1] += start[column] + 1;
  // Taking the edges row by row leaves each column sorted.
  for (Index e = 0; e < edges.size(); ++e) by_row[row_start[edges[e].from]++] = e;
  std::vector<int> next(start, start + size);
  for (const Index e : by_row) {
    entries[e] = next[edges[e].to]++;
    upper.innerIndexPtr()[entries[e]] = static_cast<int>(edges[e].from);
  }
  for (Index column = 0; column < size; ++column)
    upper.innerIndexPtr()[next[column]] = static_cast<int>(column);
  return entries;
}

}  // namespace

class NodalMatrix::Factors {
 public:
  /// `vertices` are the circuit's, and `edges` join positions in that list.
  void analyse(std::span<const Index> vertices, std::span<const Ends> edges) {
    size_ = static_cast<Index>(vertices.size());
    std::vector<Index> order = reused_order(vertices);
    if (order.size() != size_) order = new_order(vertices, edges);
    is_first_ = false;
    number_rows(order, edges);
    ldlt_.analyse(upper_);
    diagonal_.resize(size_);
    work_.resize(size_);
  }

  bool factorise(std::span<const double> conductances, std::span<const double> grounds) {
    double* const values = upper_.valuePtr();
    for (Index v = 0; v < size_; ++v) diagonal_[rows_[v]] = grounds[v];
    for (std::size_t e = 0; e < edges_.size(); ++e) {
      values[entries_[e]] = -conductances[e];
      diagonal_[edges_[e].from] += conductances[e];
      diagonal_[edges_[e].to] += conductances[e];
    }
    for (Index i = 0; i < size_; ++i) values[upper_.outerIndexPtr()[i + 1] - 1] = diagonal_[i];
    ldlt_.factorise(upper_);
    const auto diagonal = Eigen::ArrayXd::Map(diagonal_.data(), size_);
    return ldlt_.info() == Eigen::Success &&
           (ldlt_.pivots().array() > least_pivot * diagonal).all();
  }

  void solve(std::span<double> values) {
    for (Index v = 0; v < size_; ++v) work_[rows_[v]] = values[v];
    ldlt_.substitute(work_.data());
    for (Index v = 0; v < size_; ++v) values[v] = work_[rows_[v]];
  }

 private:
  void number_rows(std::span<const Index> order, std::span<const Ends> edges) {
    rows_.resize(size_);
    for (Index row = 0; row < size_; ++row) rows_[order[row]] = row;
    edges_.resize(edges.size());
    for (std::size_t e = 0; e < edges.size(); ++e) {
      const auto [low, high] = std::minmax(rows_[edges[e].from], rows_[edges[e].to]);
      edges_[e] = {low, high};
    }
    entries_ = lay_out(upper_, size_, edges_);
  }

  /// Too short if there is a vertex that the first order lacks.
  [[nodiscard]] std::vector<Index> reused_order(std::span<const Index> vertices) const {
    if (first_order_.empty() || vertices.empty()) return {};
    std::vector<Index> place(std::ranges::max(vertices) + 1, no_index), order;
    for (Index v = 0; v < size_; ++v) place[vertices[v]] = v;
    for (const Index vertex : first_order_) {
      if (vertex < place.size() && place[vertex] != no_index) order.push_back(place[vertex]);
    }
    return order;
  }

  std::vector<Index> new_order(std::span<const Index> vertices, std::span<const Ends> edges) {
    std::vector<Index> order(size_);
    std::iota(order.begin(), order.end(), 0);
    if (size_ > least_to_order) {
      number_rows(order, edges);
      std::fill_n(upper_.valuePtr(), upper_.nonZeros(), 1);
      Eigen::AMDOrdering<int>::PermutationType permutation;
      Eigen::AMDOrdering<int>()(upper_.selfadjointView<Eigen::Upper>(), permutation);
      std::copy_n(permutation.indices().data(), size_, order.begin());
    }
    if (is_first_) {
      for (const Index v : order) first_order_.push_back(vertices[v]);
    }
    return order;
  }

  Index size_ = 0;
  bool is_first_ = true;
  std::vector<Index> first_order_;  ///< In the circuit's vertices.
  std::vector<Index> rows_;
  std::vector<Ends> edges_;  ///< Each edge's rows, the lower first.
  std::vector<Index> entries_;
  std::vector<double> diagonal_, work_;
  Matrix upper_;
  Ldlt ldlt_;
};

NodalMatrix::NodalMatrix() : factors_(std::make_unique<Factors>()) {}
NodalMatrix::~NodalMatrix() = default;

void NodalMatrix::analyse(const Core& core) {
  stars_.analyse(core);
  factors_->analyse(stars_.rest_vertices(), stars_.rest_edges());
}

bool NodalMatrix::factorise(std::span<const double> conductances, std::span<const Ground> grounds) {
  return stars_.eliminate(conductances, grounds) &&
         factors_->factorise(stars_.rest_conductances(), stars_.rest_grounds());
}

void NodalMatrix::solve(std::span<double> values) {
  load(values, {});
  finish({}, values);
}

void NodalMatrix::load(std::span<const double> inflows, std::span<const Index> few) {
  stars_.load(inflows);
  stars_.focus(few);
}

void NodalMatrix::try_out(std::span<double> at_few, bool loaded) {
  factors_->solve(stars_.gather(at_few, loaded));
  stars_.scatter_in_focus(at_few);
}

void NodalMatrix::finish(std::span<const double> at_few, std::span<double> potentials) {
  factors_->solve(stars_.gather(at_few, true));
  stars_.scatter(potentials);
}

}  // namespace zetaflow
