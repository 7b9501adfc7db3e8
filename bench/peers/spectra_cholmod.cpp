// Spectra's Lanczos on the inverse of L, factored by CHOLMOD.
// Arguments: FOLDER TOLERANCE RUNS MILLISECONDS. It measures and reports as protocol.py does.
#include <Eigen/CholmodSupport>
#include <Spectra/SymEigsSolver.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <malloc.h>
#include <stdexcept>
#include <string>
#include <vector>

using Clock = std::chrono::steady_clock;
using Matrix = Eigen::SparseMatrix<double>;
using Vector = Eigen::VectorXd;

constexpr int LANCZOS_VECTORS = 8;
// CHOLMOD's default, 40, makes planar and social graphs up to three times slower.
constexpr double SUPERNODAL_FLOPS_PER_ENTRY = 200;

template <typename Number> std::vector<Number> read_array(const std::string &path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  std::vector<Number> values(file ? file.tellg() / sizeof(Number) : 0);
  file.seekg(0).read(reinterpret_cast<char *>(values.data()), values.size() * sizeof(Number));
  return values;
}

// The lower triangle of L with one diagonal entry doubled. That makes it definite, and changes
// the solution for a right-hand side of zero sum only by a constant.
Matrix read_grounded_laplacian(const std::string &folder) {
  const auto offsets = read_array<int>(folder + "/offsets.i32");
  const auto neighbors = read_array<int>(folder + "/neighbors.i32");
  const auto weights = read_array<double>(folder + "/weights.f64");
  const int n = offsets.size() - 1;
  std::vector<Eigen::Triplet<double>> entries;
  for (int v = 0; v < n; v++) {
    double degree = 0;
    for (int e = offsets[v]; e < offsets[v + 1]; e++) {
      const double weight = weights.empty() ? 1 : weights[e];
      degree += weight;
      if (neighbors[e] > v) entries.emplace_back(neighbors[e], v, -weight);
    }
    entries.emplace_back(v, v, v == 0 ? 2 * degree : degree);
  }
  Matrix matrix(n, n);
  matrix.setFromTriplets(entries.begin(), entries.end());
  return matrix;
}

class Pseudoinverse {
public:
  using Scalar = double;

  explicit Pseudoinverse(const Matrix &grounded) {
    factor.cholmod().supernodal_switch = SUPERNODAL_FLOPS_PER_ENTRY;
    factor.compute(grounded);
  }

  Eigen::Index rows() const { return factor.rows(); }
  Eigen::Index cols() const { return factor.cols(); }

  void perform_op(const double *input, double *output) const {
    const Eigen::Map<const Vector> x(input, rows());
    Eigen::Map<Vector> y(output, rows());
    const Vector centred = x.array() - x.mean();
    y = factor.solve(centred);
    y.array() -= y.mean();
  }

private:
  Eigen::CholmodDecomposition<Matrix> factor;
};

Vector solve(const Matrix &grounded, double tolerance) {
  Pseudoinverse inverse(grounded);
  Spectra::SymEigsSolver<Pseudoinverse> lanczos(inverse, 1, LANCZOS_VECTORS);
  lanczos.init();
  if (lanczos.compute(Spectra::SortRule::LargestAlge, 1000, tolerance) < 1) {
    throw std::runtime_error("Lanczos did not converge.");
  }
  // One more solve turns a small residual for the inverse into a small residual for L.
  const Vector ritz = lanczos.eigenvectors().col(0);
  Vector vector(ritz.size());
  inverse.perform_op(ritz.data(), vector.data());
  return vector.normalized();
}

long status_bytes(const std::string &field) {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.rfind(field, 0) == 0) return 1024 * std::stol(line.substr(field.size()));
  }
  throw std::runtime_error("/proc/self/status has no " + field);
}

int main(int, char **arguments) {
  const std::string folder = arguments[1];
  const double tolerance = std::stod(arguments[2]);
  const int runs = std::stoi(arguments[3]);
  const std::chrono::milliseconds duration(std::stoi(arguments[4]));
  const Matrix grounded = read_grounded_laplacian(folder);

  // Forget the memory that reading used.
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
  const long resident = status_bytes("VmRSS:");
  long peak = 0;
  auto best = std::chrono::duration<double, std::milli>::max();
  Vector vector;
  const auto deadline = Clock::now() + duration;
  for (int run = 0; run < runs || Clock::now() < deadline; run++) {
    const auto start = Clock::now();
    vector = solve(grounded, tolerance);
    best = std::min<decltype(best)>(best, Clock::now() - start);
    if (run == 0) peak = status_bytes("VmHWM:") - resident;
    // Later runs reuse their pages, as our arena does.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
  }
  std::ofstream(folder + "/vector.f64", std::ios::binary)
      .write(reinterpret_cast<const char *>(vector.data()), vector.size() * sizeof(double));
  std::printf("{\"milliseconds\": %f, \"peakBytes\": %ld}\n", best.count(), peak);
}
