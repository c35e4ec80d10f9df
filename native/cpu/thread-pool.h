#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>

namespace tintype {

// One thread for each core, counting the one that calls Run.
class ThreadPool {
 public:
  // Given the index of a job, and of the thread that runs it. It must not throw.
  using Job = std::function<void(int job, int thread)>;

  static ThreadPool& Shared();

  int size() const { return size_; }

  // Returns when all `count` jobs are done. Callers on other threads wait their turn.
  void Run(int count, const Job& job);

 private:
  explicit ThreadPool(int size);
  void Serve(int thread);
  void TakeJobs(int thread);

  const int size_;
  std::mutex turn_;
  std::mutex state_;
  std::condition_variable started_;
  std::condition_variable finished_;
  const Job* job_ = nullptr;
  int count_ = 0;
  int busy_ = 0;
  std::atomic<int> next_{0};
};

}  // namespace tintype
