// Spectra's Lanczos, on the Laplacian itself or on its inverse as CHOLMOD factors it.
// Arguments: plain|cholmod, and then those of protocol.py, which it follows.
#include <Eigen/CholmodSupport>
#include <Spectra/SymEigsSolver.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <functional>
#include <iostream>
#include <malloc.h>
#include <stdexcept>
#include <string>
#include <vector>

using Sparse = Eigen::SparseMatrix<double>;
using SparseRows = Eigen::SparseMatrix<double, Eigen::RowMajor>;
using Vector = Eigen::VectorXd;
using Vectors = Eigen::MatrixXd;

// CHOLMOD's default, 40, makes planar and social graphs up to three times slower.
constexpr double SUPERNODAL_FLOPS_PER_ENTRY = 200;
constexpr int MOST_RESTARTS = 100000;

template <typename Number> std::vector<Number> read_array(const std::string &path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  std::vector<Number> values(file ? file.tellg() / sizeof(Number) : 0);
  file.seekg(0).read(reinterpret_cast<char *>(values.data()), values.size() * sizeof(Number));
  return values;
}

struct Problem {
  SparseRows laplacian;
  Vector null;
};

Problem read_problem(const std::string &folder, bool normalized) {
  const auto offsets = read_array<int>(folder + "/offsets.i32");
  const auto neighbors = read_array<int>(folder + "/neighbors.i32");
  const auto weights = read_array<double>(folder + "/weights.f64");
  const int n = offsets.size() - 1;
  std::vector<Eigen::Triplet<double>> entries;
  Vector degrees = Vector::Zero(n);
  for (int v = 0; v < n; v++) {
    for (int e = offsets[v]; e < offsets[v + 1]; e++) {
      const double weight = weights.empty() ? 1 : weights[e];
      degrees[v] += weight;
      entries.emplace_back(v, neighbors[e], -weight);
    }
    entries.emplace_back(v, v, degrees[v]);
  }
  SparseRows laplacian(n, n);
  laplacian.setFromTriplets(entries.begin(), entries.end());
  if (!normalized) return {laplacian, Vector::Ones(n).normalized()};
  const Vector scales = degrees.cwiseSqrt().cwiseInverse();
  return {scales.asDiagonal() * laplacian * scales.asDiagonal(), degrees.cwiseSqrt().normalized()};
}

struct Operator {
  using Scalar = double;
  Eigen::Index size;
  std::function<void(Eigen::Map<const Vector>, Eigen::Map<Vector>)> apply;

  Eigen::Index rows() const { return size; }
  Eigen::Index cols() const { return size; }
  void perform_op(const double *x, double *y) const { apply({x, size}, {y, size}); }
};

Vectors lanczos(Operator &op, int count, int basis, Spectra::SortRule rule, double tolerance) {
  Spectra::SymEigsSolver<Operator> solver(op, count, basis);
  solver.init();
  if (solver.compute(rule, MOST_RESTARTS, tolerance) < count) {
    throw std::runtime_error("Lanczos did not converge.");
  }
  return solver.eigenvectors();
}

// The null vector is shifted into the middle of the spectrum.
Vectors solve_plainly(const Problem &problem, int count, double tolerance) {
  const double shift = problem.laplacian.diagonal().maxCoeff();
  Operator op{problem.null.size(), [&](auto x, auto y) {
                y.noalias() = problem.laplacian * x;
                y += shift * problem.null.dot(x) * problem.null;
              }};
  return lanczos(op, count, 2 * count + 20, Spectra::SortRule::SmallestAlge, tolerance);
}

// The lower triangle with one diagonal entry doubled. That makes it definite, and changes the
// solution for a consistent right-hand side only along the null vector.
Sparse grounded(const SparseRows &laplacian) {
  Sparse lower = laplacian.triangularView<Eigen::Lower>();
  lower.coeffRef(0, 0) *= 2;
  return lower;
}

Vectors solve_by_inverse(const Sparse &lower, const Vector &null, int count, double tolerance) {
  Eigen::CholmodDecomposition<Sparse> factor;
  factor.cholmod().supernodal_switch = SUPERNODAL_FLOPS_PER_ENTRY;
  factor.compute(lower);
  Operator op{null.size(), [&](auto x, auto y) {
                const Vector consistent = x - null.dot(x) * null;
                y = factor.solve(consistent);
                y -= null.dot(y) * null;
              }};
  // One more solve turns a small residual for the inverse into a small residual for L.
  return factor.solve(lanczos(op, count, 2 * count + 6, Spectra::SortRule::LargestAlge, tolerance));
}

long status_bytes(const std::string &field) {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.rfind(field, 0) == 0) return 1024 * std::stol(line.substr(field.size()));
  }
  throw std::runtime_error("/proc/self/status has no " + field);
}

int main(int, char **arguments) {
  const bool is_plain = std::string(arguments[1]) == "plain";
  const std::string folder = arguments[2];
  const double tolerance = std::stod(arguments[3]);
  const int count = std::stoi(arguments[4]);
  const Problem problem = read_problem(folder, std::string(arguments[5]) == "normalized");
  const Sparse lower = is_plain ? Sparse() : grounded(problem.laplacian);

  // Forget the memory that reading used.
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
  const long resident = status_bytes("VmRSS:");
  std::cout << "{}" << std::endl;
  for (std::string path; std::getline(std::cin, path);) {
    const auto start = std::chrono::steady_clock::now();
    const Vectors vectors = is_plain ? solve_plainly(problem, count, tolerance)
                                     : solve_by_inverse(lower, problem.null, count, tolerance);
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    const long peak = status_bytes("VmHWM:") - resident;
    if (!path.empty()) {
      std::ofstream(path, std::ios::binary)
          .write(reinterpret_cast<const char *>(vectors.data()), vectors.size() * sizeof(double));
    }
    // Later solves reuse their pages, as our arena does.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
    std::printf("{\"milliseconds\": %f, \"peakBytes\": %ld}\n", time.count(), peak);
    std::fflush(stdout);
  }
}
